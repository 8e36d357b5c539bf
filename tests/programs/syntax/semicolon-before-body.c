int main(); // error: cuts the function off from its body
{
    return 0;
}
