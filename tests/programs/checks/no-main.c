/* A variable of that name is not enough. */
int main; // error: the program has no function 'main'
