#include "kernel/quiver/king.h"

#include <map>

#include "kernel/rank/solve.h"
#include "kernel/space/blow_up.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

struct Block {
  Index source;
  Matrix map;
};

// The blocks that end in each vertex of negative weight.
using Blocks = std::map<Index, std::vector<Block>>;

// Keeps the candidates themselves, whose entries are smaller than those of an echelon basis.
Tuple independentAmong(Tuple maps) {
  if (maps.size() < 2) return maps;
  const Matrix flat = stackRows(maps).reshaped(std::ssize(maps), maps.front().count());
  Tuple basis;
  for (const Index k : echelonOf(flat.transposed()).pivots) basis.push_back(std::move(maps[k]));
  return basis;
}

// For each vertex, a basis of the span of the maps along all paths from the source to it.
std::vector<Tuple> pathSpans(const Representation& representation, Index source) {
  std::vector<Tuple> spans(representation.vertices());
  for (const Index vertex : representation.order()) {
    Tuple maps;
    for (const Index k : representation.arrowsInto(vertex)) {
      const Arrow& arrow = representation.arrows()[k];
      if (arrow.tail == source) maps.push_back(arrow.map);
      for (const Matrix& path : spans[arrow.tail]) maps.push_back(arrow.map * path);
    }
    std::erase_if(maps, [](const Matrix& map) { return map.isZero(); });
    spans[vertex] = independentAmong(std::move(maps));
  }
  return spans;
}

Blocks pathBlocks(const Representation& representation, const Weight& weight) {
  Blocks blocks;
  for (Index x = 0; x < representation.vertices(); ++x) {
    if (fmpz_sgn(weight[x].get()) <= 0 || representation.dims()[x] == 0) continue;
    checkpoint();
    std::vector<Tuple> spans = pathSpans(representation, x);
    for (Index y = 0; y < representation.vertices(); ++y) {
      if (fmpz_sgn(weight[y].get()) >= 0) continue;
      for (Matrix& map : spans[y]) blocks[y].push_back({x, std::move(map)});
    }
  }
  return blocks;
}

// A vertex that only one injective map reaches has the dimension of its source in every candidate,
// so its weight moves there. A source left without positive weight is zero in the smallest one.
void absorbInjectiveTargets(Blocks& blocks, Weight& weight) {
  std::erase_if(blocks, [&](const auto& target) {
    const Block& block = target.second.front();
    if (target.second.size() > 1 || block.map.rows() < block.map.cols()) return false;
    // Only a proof of injectivity counts, and a specialisation gives one cheaply.
    const FieldMapPtr map = workingMap(block.map.field(), 0, 0);
    const std::optional<Matrix> image = map->apply(block.map);
    if (!image || rankOf(*image) < block.map.cols()) return false;
    fmpz_add(weight[block.source].get(), weight[block.source].get(), weight[target.first].get());
    return true;
  });
  for (auto& [target, list] : blocks) {
    std::erase_if(list,
                  [&](const Block& block) { return fmpz_sgn(weight[block.source].get()) <= 0; });
  }
  std::erase_if(blocks, [](const auto& target) { return target.second.empty(); });
}

// The vertices on one side of the block space, each with its first coordinate.
struct Side {
  void add(Index vertex, Index dim) {
    if (start.try_emplace(vertex, size).second) {
      vertices.push_back(vertex);
      size += dim;
    }
  }

  Indices vertices;
  std::map<Index, Index> start;
  Index size = 0;
};

void assignCopies(MatrixSpace& space, const Side& targets, const Side& sources, const Indices& dims,
                  const Weight& weight) {
  Integer divisor;
  for (const Side* side : {&targets, &sources}) {
    for (const Index v : side->vertices) fmpz_gcd(divisor.get(), divisor.get(), weight[v].get());
  }
  const auto copies = [&](Index vertex) {
    Integer quotient;
    fmpz_divexact(quotient.get(), weight[vertex].get(), divisor.get());
    return fmpz_bits(quotient.get()) > 200 ? 0x1p200 : std::abs(fmpz_get_d(quotient.get()));
  };
  const auto total = [&](const Side& side) {
    double sum = 0;
    for (const Index v : side.vertices) sum += copies(v) * static_cast<double>(dims[v]);
    return sum;
  };
  requireRoomForElement(*workingMap(space.field, 0, 0)->target(), total(targets), total(sources));
  const auto parts = [&](const Side& side) {
    std::vector<Part> result;
    for (const Index v : side.vertices) result.push_back({dims[v], static_cast<Index>(copies(v))});
    return result;
  };
  space.rowParts = parts(targets);
  space.colParts = parts(sources);
}

}  // namespace

Subrepresentation smallestMaximiser(const Representation& representation, Weight weight,
                                    Context& context) {
  const Indices& dims = representation.dims();
  Blocks blocks = pathBlocks(representation, weight);
  absorbInjectiveTargets(blocks, weight);

  Side targets;
  Side sources;
  std::vector<Generator> generators;
  for (const auto& [target, list] : blocks) {
    targets.add(target, dims[target]);
    for (const Block& block : list) {
      sources.add(block.source, dims[block.source]);
      generators.push_back(
          Generator::placed(block.map, targets.start[target], sources.start[block.source]));
    }
  }

  // A source that reaches no target costs nothing.
  Subrepresentation seeds = representation.zero();
  for (Index x = 0; x < representation.vertices(); ++x) {
    if (fmpz_sgn(weight[x].get()) > 0) seeds[x] = Subspace::whole(representation.field(), dims[x]);
  }
  if (!blocks.empty()) {
    MatrixSpace space(representation.field(), targets.size, sources.size, std::move(generators));
    assignCopies(space, targets, sources, dims, weight);
    const Matrix shrunk = solve(space, context).shrunk.basis();
    for (const auto& [x, start] : sources.start) {
      seeds[x] = Subspace::spannedBy(shrunk.block(0, start, shrunk.rows(), dims[x]));
    }
  }
  return representation.generatedBy(std::move(seeds));
}

}  // namespace ncrank
