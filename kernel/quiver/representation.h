// Representations of acyclic quivers, and their subquotients.
#pragma once

#include <numeric>

#include "kernel/linalg/subspace.h"

namespace ncrank {

// Vertices count from 0, and from 1 in messages. The map is dims[head] x dims[tail].
struct Arrow {
  Index tail;
  Index head;
  Matrix map;
};

// One subspace for each vertex.
using Subrepresentation = std::vector<Subspace>;

class Representation {
 public:
  // Throws an Error that names a bad arrow or shows an oriented cycle.
  Representation(FieldPtr field, Indices dims, std::vector<Arrow> arrows);

  const FieldPtr& field() const { return field_; }
  const Indices& dims() const { return dims_; }
  Index vertices() const { return std::ssize(dims_); }
  const std::vector<Arrow>& arrows() const { return arrows_; }
  // Every tail comes before its head.
  const Indices& order() const { return order_; }
  const Indices& arrowsInto(Index vertex) const { return incoming_[vertex]; }

  Subrepresentation zero() const;
  Subrepresentation whole() const;
  // The smallest subrepresentation that contains the given subspaces.
  Subrepresentation generatedBy(Subrepresentation seeds) const;

  // In the coordinates of the echelon bases.
  Representation restrictedTo(const Subrepresentation& sub) const;
  // In the coordinates of the free columns.
  Representation quotientBy(const Subrepresentation& sub) const;

 private:
  void sortVertices();

  FieldPtr field_;
  Indices dims_;
  std::vector<Arrow> arrows_;
  std::vector<Indices> incoming_;
  Indices order_;
};

Indices dimensionsOf(const Subrepresentation& sub);
inline Index totalOf(const Indices& dims) {
  return std::accumulate(dims.begin(), dims.end(), Index{0});
}

// A subrepresentation of restrictedTo(sub), or the preimage of one of quotientBy(sub), in the
// coordinates of the whole.
Subrepresentation fromRestriction(const Subrepresentation& sub, const Subrepresentation& inner);
Subrepresentation fromQuotient(Subrepresentation sub, const Subrepresentation& inner);

}  // namespace ncrank
