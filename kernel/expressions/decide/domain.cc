#include "kernel/expressions/decide/domain.h"

#include <algorithm>
#include <set>

#include "kernel/arithmetic/fields/integer_matrix.h"
#include "kernel/arithmetic/fields/rational_field.h"
#include "kernel/expressions/decide/scalars.h"
#include "kernel/rank/search/candidates.h"

namespace ncrank {
namespace {

constexpr std::uint64_t kRoomyField = 10'000;

ShapedMatrix singleEntry(Index node, const Shape& shape) {
  return {{{node}}, {std::max<Index>(0, shape.rows)}, {std::max<Index>(0, shape.cols)}};
}

Indices timesScale(Indices sizes, Index scale) {
  for (Index& size : sizes) size *= scale;
  return sizes;
}

Indices unitRow(Index length, Index place) {
  Indices row(length);
  row[place] = 1;
  return row;
}

bool vanishes(const Indices& row) {
  return std::ranges::all_of(row, [](Index entry) { return entry == 0; });
}

Cone::Ray* firstUnmarked(Cone& cone) {
  const auto ray = std::ranges::find(cone.rays(), false, &Cone::Ray::isMarked);
  return ray == cone.rays().end() ? nullptr : &*ray;
}

}  // namespace

Domain::Domain(Expression& expression, const Notation& notation, Context& context,
               const ShapedMatrix* invertible)
    : expression_(expression), notation_(notation), context_(context), last_(expression.root()) {
  shapeOf(expression, last_, notation);
  std::optional<Index> unit;
  for (Index s = 0; s < std::ssize(notation.sizes); ++s) {
    if (notation.fixedSize(s) > 0 && !unit) unit = dimension_++;
    coordinateOf_.push_back(notation.fixedSize(s) > 0 && unit ? *unit : dimension_++);
  }
  cone_ = Cone(dimension_);
  for (Index k = 0; k < dimension_; ++k)
    cone_.cut(inequalities_.emplace_back(unitRow(dimension_, k)));
  const auto isEmpty = [&] {
    for (Index k = 0; k < dimension_; ++k) {
      if (std::ranges::all_of(cone_.rays(), [&](const Cone::Ray& ray) {
            return fmpz_is_zero(ray.direction[k].get()) != 0;
          }))
        return true;
    }
    return false;
  };
  while (Cone::Ray* ray = firstUnmarked(cone_)) {
    const std::optional<Index> singular = cutByNodes(sizesAt(ray->direction));
    if (!singular) ray->isMarked = true;
    if (!singular || !isEmpty()) continue;
    culprit_ = singular;
    return;
  }
  requireFullDimension("the expression");
  if (invertible == nullptr) return;
  for (Cone::Ray& ray : cone_.rays()) ray.isMarked = false;
  while (Cone::Ray* ray = firstUnmarked(cone_)) {
    if (!cutsOff(*invertible, sizesAt(ray->direction))) ray->isMarked = true;
  }
  if (isEmpty()) throw Error("the matrix has no inverse, at any sizes");
  requireFullDimension("an inverse of the matrix");
}

Indices Domain::sizesAt(const IntegerVector& coordinates) const {
  Indices sizes;
  for (Index s = 0; s < std::ssize(coordinateOf_); ++s)
    sizes.push_back(std::max<Index>(1, notation_.fixedSize(s)) *
                    fmpz_get_si(coordinates[coordinateOf_[s]].get()));
  return sizes;
}

Indices Domain::inCoordinates(const Indices& bound) const {
  Indices row(dimension_);
  for (Index s = 0; s < std::ssize(bound); ++s)
    row[coordinateOf_[s]] += std::max<Index>(1, notation_.fixedSize(s)) * bound[s];
  return row;
}

std::string Domain::linearText(const Indices& coefficients) const {
  std::string sum;
  for (const Index sign : {1, -1}) {
    for (Index k = 0; k < dimension_; ++k) {
      const Index size = std::ranges::find(coordinateOf_, k) - coordinateOf_.begin();
      if (sign * coefficients[k] > 0)
        appendTerm(sum,
                   withCoefficient(text(coefficients[k]),
                                   notation_.fixedSize(size) > 0 ? "" : notation_.sizes[size]));
    }
  }
  return sum.empty() ? "0" : sum;
}

bool Domain::cutsOff(const ShapedMatrix& matrix, const Indices& sizes) {
  const Indices bound = rankBound(matrix, sizes, expression_, notation_, context_);
  for (const Indices* side : {&matrix.rowSizes, &matrix.colSizes}) {
    Indices surplus = bound;
    for (const Index size : *side) --surplus[size];
    if (signOn({sizes.begin(), sizes.end()}, surplus) >= 0) continue;
    cone_.cut(inequalities_.emplace_back(inCoordinates(surplus)));
    return true;
  }
  return false;
}

// A point proves that all nodes are defined, and a rank that one is not.
std::optional<Index> Domain::cutByNodes(const Indices& sizes) {
  std::set<Index> regular;
  for (Index attempt = 0;; ++attempt) {
    const std::optional<Index> node =
        randomPoint(timesScale(sizes, 2 + attempt / 2 * 2), attempt).nodeWithoutValue(last_);
    if (!node) return std::nullopt;
    const Expression::Node& own = expression_.nodes[*node];
    if (own.isLeaf() || !regular.insert(*node).second) continue;
    if (expression_.shapes[own.first].isConstant()) {
      const Matrix* constant = expression_.constantAt(own.first);
      if (constant != nullptr ? !constant->isZero() : !provesZero(own.first)) continue;
      for (Index k = 0; k < dimension_; ++k) cone_.cut(timesScale(unitRow(dimension_, k), -1));
      return node;
    }
    if (cutsOff(singleEntry(own.first, expression_.shapes[own.first]), sizes)) return node;
  }
}

void Domain::requireFullDimension(const std::string& cause) {
  Subspace span(rationals(), dimension_);
  IntegerVector sum(dimension_);
  for (const Cone::Ray& ray : cone_.rays()) {
    if (span.insert(overRationals(IntegerMatrix(ray.direction))).rows() == 0) continue;
    addTo(sum, ray.direction);
  }
  inner_ = sizesAt(sum);
  if (span.isWhole()) return;
  Indices left;
  Indices right;
  for (const Integer& entry : clearedRow(span.annihilator().rowRange(0, 1))) {
    left.push_back(std::max<Index>(0, -fmpz_get_si(entry.get())));
    right.push_back(std::max<Index>(0, fmpz_get_si(entry.get())));
  }
  throw Error(cause, " forces the sizes ", linearText(left), " and ", linearText(right),
              " to be equal; give the letters shapes that say so");
}

bool Domain::hasFixedSizes() const {
  return std::ranges::any_of(indexRange(0, std::ssize(coordinateOf_)),
                             [&](Index size) { return notation_.fixedSize(size) > 0; });
}

std::vector<Indices> Domain::rays() const {
  std::vector<Indices> all;
  for (const Cone::Ray& ray : cone_.rays()) all.push_back(sizesAt(ray.direction));
  return all;
}

Indices Domain::innerSizes(Index scale) const {
  Indices sizes = timesScale(inner_, scale);
  for (Index s = 0; s < std::ssize(sizes); ++s)
    sizes[s] = notation_.fixedSize(s) > 0 ? notation_.fixedSize(s) : sizes[s];
  return sizes;
}

ShapedPoint Domain::randomPoint(Indices sizes, Index attempt) {
  const FieldMapPtr map = workingMap(expression_.field, attempt, kRoomyField);
  return {expression_, notation_, std::move(sizes), map, [&](Index rows, Index cols) {
            return randomMatrix(map->target(), rows, cols, 100 * kRoomyField, context_.random);
          }};
}

ShapedPoint Domain::pointOn(const Indices& ray, Index scale) {
  for (Index attempt = 0;; ++attempt) {
    ShapedPoint point = randomPoint(timesScale(ray, 2 * (scale + attempt / 2)), attempt);
    if (!point.nodeWithoutValue(last_)) return point;
  }
}

// The best bound at an inner point is zero there only if it is zero everywhere.
bool Domain::provesZero(Index node) {
  const auto isBoundedByZero = [&](Index candidate) {
    if (const Matrix* constant = expression_.constantAt(candidate)) return constant->isZero();
    const Indices sizes = inner_.empty() ? Indices(coordinateOf_.size(), 1) : inner_;
    return vanishes(
        inCoordinates(rankBound(singleEntry(candidate, shapeOf(expression_, candidate, notation_)),
                                sizes, expression_, notation_, context_)));
  };
  if (isBoundedByZero(node)) return true;
  const std::optional<Index> sorted =
      hasFixedSizes() ? withScalarsSorted(node, expression_, notation_) : std::nullopt;
  return sorted && isBoundedByZero(*sorted);
}

// The pairs of sizes and a number up to the rank form a cone too.
std::string Domain::rankOf(const ShapedMatrix& matrix) {
  Cone below(dimension_ + 1);
  const auto cut = [&](Indices row, Index last) {
    row.push_back(last);
    below.cut(row);
  };
  for (const Indices& row : inequalities_) cut(row, 0);
  cut(Indices(dimension_), 1);
  cut(rankBound(matrix, inner_, expression_, notation_, context_), -1);
  while (Cone::Ray* ray = firstUnmarked(below)) {
    const Indices bound =
        rankBound(matrix, sizesAt(ray->direction), expression_, notation_, context_);
    if (fmpz_cmp(valueOn(ray->direction, bound).get(), ray->direction.back().get()) >= 0) {
      ray->isMarked = true;
    } else {
      cut(bound, -1);
    }
  }
  std::set<std::string> pieces;
  for (const Indices& row : below.essentialInequalities()) {
    if (row.back() < 0) pieces.insert(linearText(row));
  }
  std::string list;
  for (const std::string& piece : pieces) list += (list.empty() ? "" : ", ") + piece;
  return pieces.size() == 1 ? list : "min(" + list + ")";
}

}  // namespace ncrank
