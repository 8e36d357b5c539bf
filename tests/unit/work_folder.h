/* A fresh working folder for a cmocka test or group: pass these as its set-up and tear-down. */
#pragma once

int work_folder_enter(void **state);
int work_folder_leave(void **state);
void work_folder_write(const char *path, const char *text);
