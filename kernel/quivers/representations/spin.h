// The subrepresentation that some vectors generate, pushing each new vector once.
#pragma once

#include "kernel/quivers/representations/representation.h"

namespace ncrank {

// With several copies, a vector is that many vectors side by side. The representation must outlive
// it.
class Spin {
 public:
  explicit Spin(const Representation& representation, Index copies = 1);
  // One copy, from a subspace at each vertex.
  Spin(const Representation& representation, Subrepresentation seeds);

  void add(Index vertex, const Matrix& rows);

  const Subrepresentation& spaces() const& { return spaces_; }
  Subrepresentation spaces() && { return std::move(spaces_); }
  Index dimension() const { return totalOf(dimensionsOf(spaces_)); }
  bool isWhole() const { return dimension() == copies_ * totalOf(representation_.dims()); }
  bool isProper() const { return dimension() > 0 && !isWhole(); }

 private:
  void close();
  void followArrowsInto(Index vertex);

  const Representation& representation_;
  Index copies_;
  Indices pushed_;  // the dimension of its tail when an arrow was last followed
  Subrepresentation spaces_;
};

// Exact, and fast on long numbers.
bool isSubrepresentation(const Representation& representation, const Subrepresentation& spaces);

// The subrepresentation that one of the dual kills.
Subrepresentation killedBy(const Subrepresentation& dual);

}  // namespace ncrank
