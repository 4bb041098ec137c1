#include "kernel/stability/semistable_cone.h"

#include <algorithm>
#include <set>

#include "kernel/quiver/factor.h"
#include "kernel/stability/cutting_planes.h"
#include "kernel/stability/maximiser.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

struct WeightOrder {
  bool operator()(const Weight& left, const Weight& right) const {
    return std::ranges::lexicographical_compare(
        left, right,
        [](const Integer& a, const Integer& b) { return fmpz_cmp(a.get(), b.get()) < 0; });
  }
};

// Cuts the cone down until all its generators are semistable weights.
WeightCone coneOnSupport(const Representation& representation, const ConeGenerators& generatorsOf,
                         Context& context) {
  WeightCone cone{{}, representation.dims()};
  const auto addCut = [&](Indices sub) {
    for (Index& dim : sub) dim = -dim;
    cone.inequalities.push_back(std::move(sub));
  };
  for (const Indices& sub : closedSets(representation)) addCut(sub);
  std::set<Weight, WeightOrder> semistable;
  const ProvedSoFar proved([&] {
    return text(cone.inequalities.size(), " inequalities of the cone, and ", semistable.size(),
                " weights in it");
  });
  for (size_t before = 0; before < cone.inequalities.size();) {
    before = cone.inequalities.size();
    std::vector<Weight> rays = generatorsOf(cone);
    report(text(before, " inequalities leave ", rays.size(), " rays"));
    // The cuts from small rays often remove the large ones.
    std::ranges::sort(rays, {}, [&](const Weight& ray) { return blockSize(ray, cone.equation); });
    for (const Weight& ray : rays) {
      const auto cutsOff = [&](const Indices& row) {
        return fmpz_sgn(valueOn(ray, row).get()) < 0;
      };
      if (semistable.contains(ray) || std::ranges::any_of(cone.inequalities, cutsOff)) continue;
      if (const auto sub = positiveSubrepresentation(representation, ray, context)) {
        addCut(dimensionsOf(*sub));
      } else {
        semistable.insert(ray);
      }
    }
  }
  return cone;
}

}  // namespace

WeightCone semistableCone(const Representation& representation, const ConeGenerators& generatorsOf,
                          Context& context) {
  WeightCone cone{{}, representation.dims()};
  const Factor support = Factor::of(representation);
  if (support.vertices.empty()) return cone;
  for (const Indices& row :
       coneOnSupport(support.representation, generatorsOf, context).inequalities) {
    Indices& wide = cone.inequalities.emplace_back(representation.vertices(), 0);
    for (size_t k = 0; k < row.size(); ++k) wide[support.vertices[k]] = row[k];
  }
  return cone;
}

}  // namespace ncrank
