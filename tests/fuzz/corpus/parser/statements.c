int x, y;
for (int i = 0; i < 3; i++) if (x) continue; else do break; while (!y);
switch (x) { case 1 + 1: x[0][1] <<= 2; default: ; }
try try throw E(1) catch (E v) throw F; finally return; catch (_) {}
*x = y > 1 && (x, y--) || ~x | 1 ^ 2 & 3
