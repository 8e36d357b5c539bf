int main(int argc) {
    return argc =< 2; // error: did you mean '<='?
}
