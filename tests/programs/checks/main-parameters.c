/* main takes argc and argv at most. */
int main(int argc, // error: 'main' cannot take '...'
         char **argv, char **envp, ...) {} // error: 'main' takes at most two parameters
