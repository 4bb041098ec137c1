#include "kernel/stability/closure.h"

#include "kernel/support/control.h"

namespace ncrank {

// Positive values flow along the arrows to negative ones, on shortest paths, whose number does not
// depend on the values. The set is what the values that are left over can still reach.
std::vector<bool> heaviestClosedSet(const Weight& values,
                                    const std::vector<std::pair<Index, Index>>& tailsAndHeads) {
  Weight excess = values;
  std::vector<Integer> flows(tailsAndHeads.size());
  std::vector<Indices> touching(values.size());
  for (Index k = 0; k < std::ssize(flows); ++k) {
    touching[tailsAndHeads[k].first].push_back(k);
    touching[tailsAndHeads[k].second].push_back(k);
  }
  const auto across = [&](Index k, Index end) {
    return tailsAndHeads[k].first + tailsAndHeads[k].second - end;
  };
  for (;;) {
    checkpoint();
    std::vector<bool> reached(values.size());
    Indices arrival(values.size(), -1);
    Indices queue;
    for (Index v = 0; v < std::ssize(values); ++v) {
      reached[v] = fmpz_sgn(excess[v].get()) > 0;
      if (reached[v]) queue.push_back(v);
    }
    size_t next = 0;
    for (; next < queue.size() && fmpz_sgn(excess[queue[next]].get()) >= 0; ++next) {
      for (const Index k : touching[queue[next]]) {
        const Index other = across(k, queue[next]);
        if (reached[other] || (other == tailsAndHeads[k].first && fmpz_is_zero(flows[k].get())))
          continue;
        reached[other] = true;
        arrival[other] = k;
        queue.push_back(other);
      }
    }
    if (next == queue.size()) return reached;

    const Index sink = queue[next];
    Integer amount;
    fmpz_neg(amount.get(), excess[sink].get());
    const auto limitTo = [&](const Integer& most) {
      if (fmpz_cmp(most.get(), amount.get()) < 0) amount = most;
    };
    Index source = sink;
    for (; arrival[source] >= 0; source = across(arrival[source], source)) {
      if (source == tailsAndHeads[arrival[source]].first) limitTo(flows[arrival[source]]);
    }
    limitTo(excess[source]);
    fmpz_sub(excess[source].get(), excess[source].get(), amount.get());
    fmpz_add(excess[sink].get(), excess[sink].get(), amount.get());
    for (Index v = sink; v != source; v = across(arrival[v], v)) {
      fmpz* flow = flows[arrival[v]].get();
      (v == tailsAndHeads[arrival[v]].first ? fmpz_sub : fmpz_add)(flow, flow, amount.get());
    }
  }
}

}  // namespace ncrank
