#include "kernel/stability/king.h"

#include "kernel/polynomials/square_matrices.h"
#include "kernel/quiver/spin.h"
#include "kernel/rank/solve.h"
#include "kernel/space/blow_up.h"
#include "kernel/support/control.h"

namespace ncrank {
namespace {

// Fewer matrices, if there are many.
Tuple withTheSameSpan(Tuple matrices) {
  const Index rows = matrices.front().rows();
  const Index cols = matrices.front().cols();
  if (std::ssize(matrices) < rows * cols) return matrices;
  for (Matrix& matrix : matrices) matrix = std::move(matrix).reshaped(1, rows * cols);
  const Matrix all = stackRows(matrices);
  // A specialisation shows a full span without the long numbers of an exact elimination.
  const std::optional<Matrix> image = workingMap(all.field(), 0, 0)->apply(all);
  const Matrix basis = image && rankOf(*image) == rows * cols
                           ? Matrix::identity(all.field(), rows * cols)
                           : echelonOf(all).fullRows();
  matrices.clear();
  for (Index k = 0; k < basis.rows(); ++k)
    matrices.push_back(basis.rowRange(k, k + 1).reshaped(rows, cols));
  return matrices;
}

}  // namespace

KingSpace::KingSpace(PathSpans& spans, Weight weight, Vertices vertices)
    : representation_(spans.representation()), weight_(std::move(weight)) {
  collectBlocks(spans);
  if (vertices == Vertices::kFewest) absorbInjectiveTargets();
  for (const auto& [target, list] : blocks_) {
    targets_.try_emplace(target);
    for (const Block& block : list) sources_.try_emplace(block.source);
  }
  rows_ = placeVertices(targets_);
  cols_ = placeVertices(sources_);
}

void KingSpace::collectBlocks(PathSpans& paths) {
  for (Index x = 0; x < representation_.vertices(); ++x) {
    if (fmpz_sgn(weight_[x].get()) <= 0 || representation_.dims()[x] == 0) continue;
    checkpoint();
    const std::vector<Tuple>& spans = paths.from(x);
    for (Index y = 0; y < representation_.vertices(); ++y) {
      if (fmpz_sgn(weight_[y].get()) >= 0) continue;
      for (const Matrix& map : spans[y]) blocks_[y].push_back({x, &map});
    }
  }
}

// A vertex that only one injective map reaches has the dimension of its source in every candidate,
// so its weight moves there. A source left without positive weight is zero in the smallest one.
void KingSpace::absorbInjectiveTargets() {
  // Only a proof of injectivity counts, and a specialisation gives one cheaply.
  const FieldMapPtr map = workingMap(representation_.field(), 0, 0);
  std::erase_if(blocks_, [&](const auto& target) {
    const Block& block = target.second.front();
    if (target.second.size() > 1 || block.map->rows() < block.map->cols()) return false;
    const std::optional<Matrix> image = map->apply(*block.map);
    if (!image || rankOf(*image) < block.map->cols()) return false;
    fmpz* source = weight_[block.source].get();
    fmpz_add(source, source, weight_[target.first].get());
    return true;
  });
  for (auto& [target, list] : blocks_) {
    std::erase_if(list,
                  [&](const Block& block) { return fmpz_sgn(weight_[block.source].get()) <= 0; });
  }
  std::erase_if(blocks_, [](const auto& target) { return target.second.empty(); });
}

Index KingSpace::placeVertices(Side& side) {
  Index coordinates = 0;
  for (auto& [vertex, start] : side) {
    start = coordinates;
    coordinates += representation_.dims()[vertex];
    fmpz_gcd(divisor_.get(), divisor_.get(), weight_[vertex].get());
  }
  return coordinates;
}

double KingSpace::copiesOf(Index vertex) const {
  Integer quotient;
  fmpz_divexact(quotient.get(), weight_[vertex].get(), divisor_.get());
  return magnitude(quotient);
}

double KingSpace::totalCopies(const Side& side) const {
  double sum = 0;
  for (const auto& [vertex, start] : side)
    sum += copiesOf(vertex) * static_cast<double>(representation_.dims()[vertex]);
  return sum;
}

MatrixSpace KingSpace::blockSpace() const {
  MatrixSpace space(representation_.field(), rows_, cols_);
  requireRoomForElement(*workingMap(space.field, 0, 0)->target(), totalCopies(targets_),
                        totalCopies(sources_));
  const auto partsOf = [&](const Side& side) {
    std::vector<Part> parts;
    for (const auto& [vertex, start] : side) {
      parts.push_back({representation_.dims()[vertex], static_cast<Index>(copiesOf(vertex))});
    }
    return parts;
  };
  space.rowParts = partsOf(targets_);
  space.colParts = partsOf(sources_);
  for (const auto& [target, list] : blocks_) {
    for (const Block& block : list) {
      space.generators.push_back(
          space.isPlain()
              ? Generator(*block.map)
              : Generator::placed(*block.map, targets_.at(target), sources_.at(block.source)));
    }
  }
  return space;
}

std::optional<std::vector<Arrow>> KingSpace::inverseArrows(Context& context) const {
  const Indices& dims = representation_.dims();
  for (Index v = 0; v < representation_.vertices(); ++v) {
    const bool counts = dims[v] > 0 && !fmpz_is_zero(weight_[v].get());
    if (counts && !sources_.contains(v) && !targets_.contains(v)) return std::nullopt;
  }
  std::vector<Arrow> arrows;
  if (blocks_.empty()) return arrows;
  const MatrixSpace space = blockSpace();
  const Solution solution = solve(space, Goal::kCertificate, context);
  const BlowUpShape shape(space, solution.witness.size);
  const Index rank = solution.rank * solution.witness.size;
  if (rank < std::max(shape.rows.size(), shape.cols.size())) return std::nullopt;
  const Matrix inverse = inverseOfUnit(blowUp(space, shape, solution.witness.matrices));
  for (const auto& [x, row] : sources_) {
    for (const auto& [y, col] : targets_) {
      Tuple blocks;
      for (Index a = 0; a < shape.cols.copies(row); ++a) {
        for (Index b = 0; b < shape.rows.copies(col); ++b) {
          blocks.push_back(inverse.block(shape.cols.position(row, a), shape.rows.position(col, b),
                                         dims[x], dims[y]));
        }
      }
      for (Matrix& map : withTheSameSpan(std::move(blocks)))
        arrows.push_back({y, x, std::move(map)});
    }
  }
  return arrows;
}

Subrepresentation KingSpace::smallestMaximiser(Context& context) const {
  const Indices& dims = representation_.dims();
  const Matrix shrunk = blocks_.empty()
                            ? Matrix()
                            : solve(blockSpace(), Goal::kSmallestSubspace, context).shrunk.basis();
  Subrepresentation seeds = representation_.zero();
  for (Index x = 0; x < representation_.vertices(); ++x) {
    if (sources_.contains(x)) {
      seeds[x] = Subspace::spannedBy(shrunk.block(0, sources_.at(x), shrunk.rows(), dims[x]));
    } else if (fmpz_sgn(weight_[x].get()) > 0) {
      // A source that reaches no target costs nothing.
      seeds[x] = Subspace::whole(representation_.field(), dims[x]);
    }
  }
  return Spin(representation_, std::move(seeds)).spaces();
}

}  // namespace ncrank
