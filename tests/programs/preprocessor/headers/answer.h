#pragma once
int answer = 21;
