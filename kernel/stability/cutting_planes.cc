#include "kernel/stability/cutting_planes.h"

#include <algorithm>
#include <set>

#include "kernel/stability/cone_face.h"
#include "kernel/stability/king.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Costs are in the multiplications of a dense elimination.
constexpr double kCostOfAnyBlockSpace = 4e6;
constexpr double kCostOfAStep = 100;

// The known subrepresentations W cut out the cone of the weights with w(E) >= w(W). It holds all
// those for which E is a maximiser. The weight is taken apart into extreme rays of that cone, whose
// entries are minors of dimension vectors. If the block space confirms each, E maximises their sum.
// If not, it shows a new W, and the cone shrinks.
class CuttingPlanes {
 public:
  CuttingPlanes(PathSpans& spans, Weight weight, double rival, Context& context)
      : spans_(spans),
        budget_(rival * rival * rival),
        dims_(spans.representation().dims()),
        size_(std::ssize(dims_)),
        context_(context),
        end_(size_, 0),
        target_(std::move(weight)) {
    if (fmpz_sgn(valueOn(target_, dims_).get()) <= 0) return;
    end_ = dims_;
    // Too little to change the order of two different weights, but enough to break their ties.
    for (Integer& entry : target_) {
      fmpz_mul_ui(entry.get(), entry.get(), totalOf(dims_) + 1);
      fmpz_sub_ui(entry.get(), entry.get(), 1);
    }
  }

  CuttingOutcome run() {
    if (std::optional<Subrepresentation> closed = bestClosedSet())
      return {.isDecided = true, .better = std::move(closed)};
    const ProvedSoFar proved([&] {
      return text("none of the ", rows_.size(), " subrepresentations found so far destabilises");
    });
    while (!better_ && !decompose()) {
      if (budget_ < 0 && !better_) return {.isDecided = false, .better = std::nullopt};
    }
    return {.isDecided = true, .better = std::move(better_)};
  }

  // Once `run` has decided that nothing is better.
  const std::vector<Weight>& raysUsed() const { return used_; }

 private:
  // Returns the target's value on the new inequality.
  Integer addCut(const Indices& sub) {
    Indices& row = rows_.emplace_back(end_);
    for (Index v = 0; v < size_; ++v) row[v] -= sub[v];
    appendValues(target_, size_, rows_);
    return target_.back();
  }

  std::optional<Subrepresentation> bestClosedSet() {
    Integer least;
    Indices best;
    for (const Indices& sub : closedSets(spans_.representation())) {
      Integer value = addCut(sub);
      if (fmpz_cmp(value.get(), least.get()) >= 0) continue;
      least = std::move(value);
      best = sub;
    }
    if (best.empty()) return std::nullopt;
    Subrepresentation closed = spans_.representation().zero();
    for (Index v = 0; v < size_; ++v) {
      if (best[v] > 0) closed[v] = Subspace::whole(closed[v].field(), dims_[v]);
    }
    return closed;
  }

  // False if the block space shows a new subrepresentation.
  bool confirm(const ConeVector& vector) {
    const Weight weight(vector.begin(), vector.begin() + size_);
    const KingSpace space(spans_, weight);
    Subrepresentation found = space.smallestMaximiser(context_);
    const Indices sub = dimensionsOf(found);
    ++tested_;
    budget_ -= space.size() * space.size() * space.size() + kCostOfAnyBlockSpace;
    report(text("block space ", tested_, ", of size ", space.size(), ": ", rows_.size(),
                " subrepresentations known"));
    if (fmpz_equal(valueOn(weight, sub).get(), valueOn(weight, end_).get())) return true;
    if (fmpz_sgn(addCut(sub).get()) < 0) better_ = std::move(found);
    return false;
  }

  // Cycles leave lines in the first cones. They are tested in both directions, and then left out.
  bool removeLines(ConeFace& face) {
    if (!lineCoordinates_) {
      ConeFace lines = face;
      lines.narrowTo(ConeVector(target_.size()));
      Indices coordinates;
      while (!lines.basis().empty()) {
        const ConeVector& line = lines.basis().front();
        if (!confirm(line) || !confirm(negated(line))) return false;
        Index first = 0;
        while (fmpz_is_zero(line[first].get())) ++first;
        coordinates.push_back(first);
        lines.impose(first);
      }
      lineCoordinates_ = std::move(coordinates);
    }
    for (const Index coordinate : *lineCoordinates_) face.impose(coordinate);
    return true;
  }

  // A walk costs far less than a large block space, so those get more tries.
  ConeVector smallRay(const ConeFace& face, const ConeVector& point) {
    constexpr double kMostTries = 200;
    const auto walkCost = kCostOfAStep * static_cast<double>(face.basis().size() *
                                                             face.basis().size() * point.size());
    ConeVector best;
    double least = 0;
    for (double tries = 0; tries == 0 || (tries < kMostTries && face.basis().size() > 1 &&
                                          tries * walkCost < least * least * (least + 300));
         ++tries) {
      ConeVector ray = face.rayFrom(point, variant_++);
      const double size = blockSize(ray, dims_);
      budget_ -= walkCost;
      if (tries > 0 && size >= least) continue;
      best = std::move(ray);
      least = size;
    }
    return best;
  }

  bool liesInFaceOf(const ConeVector& ray, const ConeVector& point) const {
    for (size_t k = size_; k < point.size(); ++k) {
      if (fmpz_is_zero(point[k].get()) && !fmpz_is_zero(ray[k].get())) return false;
    }
    return true;
  }

  // False if it has to start again with a new inequality.
  bool decompose() {
    ConeFace face(size_, rows_);
    if (!removeLines(face)) return false;
    ConeVector point = target_;
    used_.clear();
    const auto subtract = [&](const ConeVector& ray) {
      subtractMost(point, ray, size_);
      used_.emplace_back(ray.begin(), ray.begin() + size_);
    };
    for (ConeVector& ray : confirmed_) {
      appendValues(ray, size_, rows_);
      if (liesInFaceOf(ray, point)) subtract(ray);
    }
    while (hasValues(point, size_)) {
      face.narrowTo(point);
      ConeVector ray = smallRay(face, point);
      if (budget_ < 0 || !confirm(ray)) return false;
      subtract(ray);
      confirmed_.push_back(std::move(ray));
    }
    return true;
  }

  PathSpans& spans_;
  double budget_;
  const Indices& dims_;
  Index size_;
  Context& context_;
  Indices end_;                // the dimension vector of E
  std::vector<Indices> rows_;  // that of E minus that of a known W
  ConeVector target_;
  std::optional<Indices> lineCoordinates_;
  std::vector<ConeVector> confirmed_;
  std::vector<Weight> used_;
  std::optional<Subrepresentation> better_;
  Index variant_ = 0;
  Index tested_ = 0;
};

}  // namespace

std::vector<Indices> closedSets(const Representation& representation) {
  const Indices& dims = representation.dims();
  std::vector<Indices> reached(dims.size(), Indices(dims.size(), 0));
  std::set<Indices> sets{dims, Indices(dims.size(), 0)};
  for (Index vertex = 0; vertex < representation.vertices(); ++vertex) {
    checkpoint();
    Indices avoiding = dims;
    for (Indices pending{vertex}; !pending.empty();) {
      const Index next = pending.back();
      pending.pop_back();
      if (avoiding[next] == 0) continue;
      avoiding[next] = 0;
      reached[next][vertex] = dims[vertex];
      for (const Index k : representation.arrowsInto(next))
        pending.push_back(representation.arrows()[k].tail);
    }
    sets.insert(std::move(avoiding));
  }
  sets.insert(reached.begin(), reached.end());
  return {sets.begin(), sets.end()};
}

std::vector<Weight> raysOf(PathSpans& spans, const Weight& weight, Context& context) {
  CuttingPlanes planes(spans, weight, std::numeric_limits<double>::infinity(), context);
  ensure(!planes.run().better, "the weight is semistable");
  return planes.raysUsed();
}

CuttingOutcome compareWithTheEnds(PathSpans& spans, const Weight& weight, double rival,
                                  Context& context) {
  return CuttingPlanes(spans, weight, rival, context).run();
}

}  // namespace ncrank
