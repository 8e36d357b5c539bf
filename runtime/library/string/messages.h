/* The texts of error numbers. */
#pragma once

enum { MESSAGE_SIZE = 64 };

/* As strerror. The text of an unknown number is made in `space`. */
const char *message_of_error(int number, char space[MESSAGE_SIZE]);
