/* It is no deadlock while an alarm is set. */
int give_up(int number) { exit(number); }

int main() {
    int mutex = 0;
    signal(SIGALRM, give_up);
    alarm(1);
    pthread_mutex_lock(&mutex);
    pthread_mutex_lock(&mutex);
}
// status: 14
// skip: strict traced
