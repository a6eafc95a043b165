#include "harness/study/article/article.hpp"

#include <array>

#include "harness/study/claims/comparisons.hpp"
#include "harness/study/claims/study.hpp"

namespace rasterbench::harness {
namespace {

struct Topic {
  std::string_view id;
  std::string_view question;
  reports::Explanation (*explain)(const Measurements& run) = nullptr;
};

constexpr auto topics = std::to_array<Topic>({
    {"loops", "Where does the time go?", explain_loops},
    {"set-up", "What does a line cost, besides its pixels?", explain_set_up},
    {"cache", "Is it the memory?", explain_cache},
    {"learnt-batch", "What if the batch is small?", explain_learning},
    {"cold-cache", "What if the cache is cold?", explain_cold_cache},
    {"builds", "Does the compiler matter?", explain_builds},
    {"soft-float", "What if the CPU has no floating point?", explain_soft_float},
});

}  // namespace

std::vector<reports::Explanation> write_explanations(const Measurements& run) {
  std::vector<reports::Explanation> explanations;
  for (const Topic& topic : topics) {
    reports::Explanation& explanation = explanations.emplace_back();
    try {
      explanation = topic.explain(run);
    } catch (const MissingTimes& missing) {
      explanation.answer = missing.what();
    }
    explanation.id = topic.id;
    explanation.question = topic.question;
  }
  return explanations;
}

reports::Article write_article(const Measurements& run) {
  reports::Article article{write_opening(run), write_explanations(run)};
  for (const Experiment& experiment : experiments()) {
    article.claims.push_back(judge(experiment, {.rows = run.rows}));
  }
  return article;
}

}  // namespace rasterbench::harness
