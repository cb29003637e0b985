// Dijkstra's algorithm over the stops, to compare the scan with. O(m log m) for a query.
#include <algorithm>
#include <cstdio>
#include <queue>
#include <vector>

struct Connection {
    int to, departure, arrival;
};

const int NEVER = 2000000000;

std::vector<std::vector<Connection>> leaving;  // For each stop, by departure.

int earliest_arrival(int source, int target, int start) {
    std::vector<int> earliest(leaving.size(), NEVER);
    std::priority_queue<std::pair<int, int>> queue;  // (-time, stop)
    earliest[source] = start;
    queue.push({-start, source});
    while (!queue.empty()) {
        int time = -queue.top().first, stop = queue.top().second;
        queue.pop();
        if (stop == target) return time;
        if (time > earliest[stop]) continue;
        // A later bus may overtake an earlier one, so all that leave in time are tried.
        auto c = std::ranges::lower_bound(leaving[stop], time, {}, &Connection::departure);
        for (; c != leaving[stop].end() && c->departure < earliest[target]; ++c) {
            if (c->arrival >= earliest[c->to]) continue;
            earliest[c->to] = c->arrival;
            queue.push({-c->arrival, c->to});
        }
    }
    return -1;
}

int main() {
    int n, m, q;
    std::scanf("%d %d %d", &n, &m, &q);
    leaving.resize(n + 1);
    while (m--) {
        int from;
        Connection c;
        std::scanf("%d %d %d %d", &from, &c.to, &c.departure, &c.arrival);
        leaving[from].push_back(c);
    }
    while (q--) {
        int source, target, start;
        std::scanf("%d %d %d", &source, &target, &start);
        std::printf("%d\n", earliest_arrival(source, target, start));
    }
}
