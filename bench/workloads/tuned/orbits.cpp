// orbits.kcp as tuned C++. The bodies lie side by side, and the outer one stays in registers.
#include <cmath>
#include <cstdio>
#include <vector>

namespace {

struct Body {
  double x, y, z, vx, vy, vz, mass;
};

void step(std::vector<Body>& bodies, double dt) {
  for (std::size_t i = 0; i < bodies.size(); i++) {
    Body body = bodies[i];
    for (std::size_t j = i + 1; j < bodies.size(); j++) {
      Body& other = bodies[j];
      const double dx = other.x - body.x, dy = other.y - body.y, dz = other.z - body.z;
      const double square = dx * dx + dy * dy + dz * dz + 0.5;
      const double pull = dt / (square * std::sqrt(square));
      body.vx += dx * other.mass * pull;
      body.vy += dy * other.mass * pull;
      body.vz += dz * other.mass * pull;
      other.vx -= dx * body.mass * pull;
      other.vy -= dy * body.mass * pull;
      other.vz -= dz * body.mass * pull;
    }
    bodies[i] = body;
  }
  for (Body& body : bodies) {
    body.x += body.vx * dt;
    body.y += body.vy * dt;
    body.z += body.vz * dt;
  }
}

}  // namespace

int main() {
  std::vector<Body> bodies;
  for (int i = 0; i < 64; i++) {
    bodies.push_back({i % 4 * 3.0, i / 4 % 4 * 3.0, i / 16 * 3.0, 0, 0, 0, 1 + i % 7 * 0.25});
  }
  for (int i = 0; i < 20000; i++) step(bodies, 0.001);
  double sum = 0;
  for (const Body& body : bodies) sum += std::abs(body.x) + std::abs(body.y) + std::abs(body.z);
  std::printf("%d\n", static_cast<int>(sum * 1000));
}
