#include "kernel/structure/summands/summands.h"

#include <algorithm>

#include "kernel/arithmetic/lifting/lattice.h"
#include "kernel/arithmetic/polynomials/factorisation.h"
#include "kernel/arithmetic/polynomials/square_matrices.h"
#include "kernel/rank/search/candidates.h"
#include "kernel/rank/search/solve.h"
#include "kernel/structure/algebras/endomorphism_algebra.h"
#include "kernel/structure/homomorphisms/hom_solver.h"
#include "kernel/structure/homomorphisms/homomorphisms.h"
#include "kernel/structure/summands/splitting.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

bool isInvertible(const Morphism& maps) {
  return std::ranges::all_of(maps, [](const Matrix& map) {
    return map.rows() == map.cols() && (map.rows() == 0 || exactRank(map) == map.rows());
  });
}

struct Piece {
  Representation representation;
  Morphism embedding;
};

// In short bases, so that the numbers do not grow from one split to the next.
Piece partOf(const Piece& whole, const Subrepresentation& sub) {
  const Representation& outer = whole.representation;
  if (outer.field()->isFinite()) {
    Morphism inclusion;
    for (const Subspace& space : sub) inclusion.push_back(space.basis().transposed());
    return {outer.restrictedTo(sub), composed(whole.embedding, inclusion)};
  }
  Morphism inclusion;
  Tuple coordinates;  // from the entries at the pivots
  for (const Subspace& space : sub) {
    inclusion.push_back(shortRows(space.basis()).transposed());
    coordinates.push_back(inverseOfUnit(inclusion.back().selectRows(space.canonical().pivots)));
  }
  std::vector<Arrow> arrows;
  for (const auto& [tail, head, map] : outer.arrows()) {
    arrows.push_back(
        {tail, head,
         coordinates[head] * (map.selectRows(sub[head].canonical().pivots) * inclusion[tail])});
  }
  return {{outer.field(), dimensionsOf(sub), std::move(arrows)},
          composed(whole.embedding, inclusion)};
}

// V and W are isomorphic exactly if their powers are, and so exactly if Hom, as a space of
// matrices, has full non-commutative rank. Over a large field a general element is then invertible.
std::optional<Morphism> invertibleAmong(const std::vector<Morphism>& basis, const Indices& dims,
                                        Context& context) {
  constexpr Index kTriesBeforeRanks = 2;
  if (basis.empty()) return std::nullopt;
  const FieldPtr& field = basis.front().front().field();
  for (Index attempt = 0;; ++attempt) {
    Morphism maps = attempt == 0 ? basis.front()
                                 : combinationOf(basis, randomMatrix(field, 1, std::ssize(basis),
                                                                     4 * attempt, context.random));
    if (isInvertible(maps)) return maps;
    if (attempt != kTriesBeforeRanks) continue;
    const UntrackedBounds untracked;
    for (size_t v = 0; v < dims.size(); ++v) {
      MatrixSpace space(field, dims[v], dims[v]);
      for (const Morphism& own : basis) space.generators.emplace_back(own[v]);
      if (dims[v] > 0 && nonCommutativeRank(space, context) < dims[v]) return std::nullopt;
    }
  }
}

bool isSplitByChance(const FieldPtr& field) { return field->isFinite() && canFactorOver(field); }

// For summands. If End is local, the maps that are not invertible form a proper subspace.
std::optional<Morphism> isomorphismOfSummands(const Representation& source,
                                              const Representation& target, Context& context) {
  constexpr Index kTries = 4;
  if (source.dims() != target.dims()) return std::nullopt;
  if (!isSplitByChance(source.field()))
    return invertibleAmong(homBasis(source, target, context.random), source.dims(), context);
  HomSolver solver(source, target, context.random);
  for (Index attempt = 0; attempt < kTries; ++attempt) {
    Morphism maps = solver.randomElement();
    if (solver.bound() == 0) return std::nullopt;
    if (isInvertible(maps)) return maps;
  }
  const Matrix basis = solver.all().basis();
  for (Index k = 0; k < basis.rows(); ++k) {
    if (Morphism maps = unflattened(basis.rowRange(k, k + 1), source.dims(), target.dims());
        isInvertible(maps))
      return maps;
  }
  return std::nullopt;
}

// Krull and Schmidt: the summands must match.
std::optional<Morphism> byMatchingSummands(const Representation& source,
                                           const Representation& target, Context& context) {
  const std::vector<Summand> first = directSummands(source, context);
  std::vector<Summand> open = directSummands(target, context);
  std::vector<Summand> second;
  for (const Summand& summand : first) {
    std::optional<Morphism> link;
    const auto match = std::ranges::find_if(open, [&](const Summand& other) {
      return other.embeddings.size() == summand.embeddings.size() &&
             (link = isomorphismOfSummands(summand.representation, other.representation, context))
                 .has_value();
    });
    if (match == open.end()) return std::nullopt;
    for (Morphism& embedding : second.emplace_back(std::move(*match)).embeddings)
      embedding = composed(embedding, *link);
    open.erase(match);
  }
  Morphism back = joinedEmbeddings(source, first);
  for (Matrix& map : back) map = inverseOfUnit(map);
  return composed(joinedEmbeddings(target, second), back);
}

std::optional<Morphism> searchIsomorphism(const Representation& source,
                                          const Representation& target, Context& context) {
  if (!isSplitByChance(source.field()))
    return invertibleAmong(homBasis(source, target, context.random), source.dims(), context);
  HomSolver solver(source, target, context.random);
  Morphism maps = solver.randomElement();
  if (isInvertible(maps)) return maps;
  if (solver.bound() == 0) return std::nullopt;
  return byMatchingSummands(source, target, context);
}

}  // namespace

std::vector<Summand> directSummands(const Representation& representation, Context& context) {
  std::vector<Summand> classes;
  std::vector<Piece> open;
  if (totalOf(representation.dims()) > 0)
    open.push_back({representation, identityOf(representation)});
  Index finished = 0;
  const ProvedSoFar proved([&] {
    return text("at least ", std::max<Index>(1, finished + std::ssize(open)), " summands");
  });
  while (!open.empty()) {
    const Splitting splitting = splitDirectly(open.back().representation, context);
    const Piece piece = std::move(open.back());
    open.pop_back();
    for (auto part = splitting.parts.rbegin(); part != splitting.parts.rend(); ++part)
      open.push_back(partOf(piece, *part));
    if (!splitting.parts.empty()) {
      report(text("at least ", finished + std::ssize(open), " summands"));
      continue;
    }
    ++finished;
    std::optional<Morphism> link;
    const auto known = std::ranges::find_if(classes, [&](const Summand& summand) {
      return (link = isomorphismOfSummands(summand.representation, piece.representation, context))
          .has_value();
    });
    if (known == classes.end()) {
      classes.push_back(
          {piece.representation, {piece.embedding}, splitting.isProved, splitting.obstacle});
    } else {
      known->embeddings.push_back(composed(piece.embedding, *link));
    }
  }
  std::ranges::stable_sort(classes, {}, [](const Summand& summand) {
    return std::pair(totalOf(summand.representation.dims()), summand.representation.dims());
  });
  for (const Summand& summand : classes) {
    for (const Morphism& embedding : summand.embeddings)
      ensure(isHomomorphism(summand.representation, representation, embedding),
             "a summand is embedded");
  }
  ensure(isInvertible(joinedEmbeddings(representation, classes)), "the summands fill the whole");
  return classes;
}

std::optional<Morphism> findIsomorphism(const Representation& source, const Representation& target,
                                        Context& context) {
  if (source.dims() != target.dims()) return std::nullopt;
  if (Morphism same = identityOf(source); isHomomorphism(source, target, same)) return same;
  std::optional<Morphism> maps = searchIsomorphism(source, target, context);
  ensure(!maps || (isHomomorphism(source, target, *maps) && isInvertible(*maps)),
         "an isomorphism is one");
  return maps;
}

Morphism joinedEmbeddings(const Representation& whole, const std::vector<Summand>& summands) {
  Morphism joined;
  for (Index v = 0; v < whole.vertices(); ++v) {
    Tuple rows{Matrix(whole.field(), 0, whole.dims()[v])};
    for (const Summand& summand : summands) {
      for (const Morphism& embedding : summand.embeddings)
        rows.push_back(embedding[v].transposed());
    }
    joined.push_back(stackRows(rows).transposed());
  }
  return joined;
}

}  // namespace ncrank
