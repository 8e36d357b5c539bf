/* A mutex may be one word or any block, whatever it holds, with or without pthread_mutex_init. */
int global = PTHREAD_MUTEX_INITIALIZER;

int use(int mutex) {
    printf("%d", pthread_mutex_lock(mutex));
    printf(" %d", pthread_mutex_trylock(mutex) == EBUSY);
    printf(" %d\n", pthread_mutex_unlock(mutex));
}

int main() {
    int unset; int junk = -1;
    use(&global);    // out: 0 1 0
    use(&unset);     // out: 0 1 0
    use(&junk);      // out: 0 1 0
    use(malloc(8));  // out: 0 1 0
    use(malloc(40)); // out: 0 1 0
    pthread_mutex_lock(NULL); // stuck: null
}
