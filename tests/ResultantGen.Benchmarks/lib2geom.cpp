// Reads control points, eight to a pair of cubics. Prints the number of hits, and the nanoseconds for a pair in the best pass.
#include <2geom/basic-intersection.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <vector>

int main() {
    std::vector<std::vector<Geom::Point>> curves;
    for (double x, y; std::cin >> x >> y; curves.back().emplace_back(x, y)) {
        if (curves.empty() || curves.back().size() == 4) curves.emplace_back();
    }

    using Clock = std::chrono::steady_clock;
    std::vector<std::pair<double, double>> hits;
    std::size_t count = 0;
    auto best = Clock::duration::max();
    for (auto end = Clock::now() + std::chrono::seconds(1); Clock::now() < end;) {
        auto start = Clock::now();
        count = 0;
        for (std::size_t i = 0; i + 1 < curves.size(); i += 2) {
            hits.clear();
            Geom::find_intersections_bezier_clipping(hits, curves[i], curves[i + 1]);
            count += hits.size();
        }
        best = std::min(best, Clock::now() - start);
    }
    std::cout << count << ' ' << std::chrono::duration<double, std::nano>(best).count() / (curves.size() / 2) << '\n';
}
