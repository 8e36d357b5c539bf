#define F(a, ...) #a a ## __VA_ARGS__ G(a, ## __VA_ARGS__)
#define G(...) F __VA_ARGS__
F(x, y) F((1, 2)) G((z,))
