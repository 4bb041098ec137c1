#include "kernel/arithmetic/lifting/replay.h"

#include "kernel/arithmetic/lifting/lifting.h"

namespace ncrank {
namespace {

// No order tells the unlucky images here. So the lifting starts again when the outline changes, and
// at growing intervals in case one has slipped in.
class ReplayLifting final : public LiftingProblem {
 public:
  ReplayLifting(const Replay& replay, const std::function<bool(const Replayed&)>& accept)
      : replay_(replay), accept_(accept) {}

  std::optional<Sample> sample(const FieldMap& map) override {
    std::optional<Replayed> image = isSolved() ? std::nullopt : replay_(map);
    ++(image ? samples_ : failures_);
    if (!image) return std::nullopt;
    if (samples_ == nextStart_ || image->outline != outline_) ++start_;
    if (samples_ == nextStart_) nextStart_ *= 4;
    outline_ = std::move(image->outline);
    return Sample{{start_, {}}, std::move(image->values)};
  }
  void offer(const Sample& candidate) override {
    Replayed result{outline_, candidate.values};
    if (!found && candidate.shape.rank == start_ && accept_(result)) found = std::move(result);
  }
  bool isSolved() const override {
    constexpr Index kPatience = 16;
    return found || (samples_ == 0 && failures_ > kPatience);
  }

  std::optional<Replayed> found;

 private:
  const Replay& replay_;
  const std::function<bool(const Replayed&)>& accept_;
  Indices outline_;
  Index start_ = 0;
  Index samples_ = 0;
  Index failures_ = 0;
  Index nextStart_ = 4096;
};

}  // namespace

std::optional<Replayed> liftByReplay(const FieldPtr& field, const Replay& replay,
                                     const std::function<bool(const Replayed&)>& accept) {
  ReplayLifting problem(replay, accept);
  lift(field, problem);
  return std::move(problem.found);
}

}  // namespace ncrank
