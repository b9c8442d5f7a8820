#include "planted.hpp"
#include "support/check.hpp"

using gltfmat::Ask;
using gltfmat::Comparison;
using gltfmat::ComparisonAnswer;
using gltfmat::ComparisonCase;
using gltfmat::Verdict;

namespace {

const gltfmat::ComparisonCheck& named(const Comparison& comparison, std::string_view name) {
  const auto found = std::find_if(comparison.checks.begin(), comparison.checks.end(),
                                  [&](const auto& check) { return check.name == name; });
  REQUIRE(found != comparison.checks.end());
  return *found;
}

bool starts_with(const std::string& text, std::string_view start) {
  return text.rfind(start, 0) == 0;
}

bool names_a_mistake(const gltfmat::ComparisonCheck& check) {
  const auto is_term = [&](const auto& plot) {
    return starts_with(check.message, plot.title + ": ");
  };
  return check.verdict == Verdict::differs &&
         std::none_of(check.plots.begin(), check.plots.end(), is_term);
}

/// The spec model, for those cases that it `answers`.
template <class Predicate>
Comparison compare_only(const Predicate& answers) {
  return gltfmat::compare([&](const ComparisonCase& c) {
    return answers(c) ? ComparisonAnswer(gltfmat::spec_answer(c)) : std::nullopt;
  });
}

}  // namespace

TEST_CASE("The spec model agrees in every check, as does the specs' own text", "[compare]") {
  const auto in_float = [](const ComparisonCase& c) {
    return glm::dvec3(gltfmat::spec_answer<float>(c));
  };
  for (const Comparison& comparison :
       {gltfmat::compare(gltfmat::spec_answer<double>), gltfmat::compare(in_float),
        gltfmat::compare(planted::Engine{})}) {
    INFO(to_string(comparison));
    CHECK(comparison.count(Verdict::agrees) == 16);
    CHECK(comparison.passed());
  }
}

TEST_CASE("An allowed approximation makes no check differ", "[compare]") {
  for (const planted::Mistake& approximation : planted::approximations) {
    const Comparison comparison = gltfmat::compare(planted::Engine{{approximation.name}});
    INFO(approximation.name << '\n' << to_string(comparison));
    CHECK(named(comparison, approximation.check).verdict == Verdict::approximates);
    CHECK(comparison.count(Verdict::differs) + comparison.count(Verdict::untested) == 0);
  }
  for (const auto& switches : planted::engines)
    CHECK(gltfmat::compare(planted::Engine{switches}).passed());
}

TEST_CASE("One mistake makes its own check differ, and at most one other", "[compare]") {
  for (const auto& switches : planted::engines) {
    for (const planted::Mistake& mistake : planted::mistakes) {
      planted::Engine engine{switches};
      engine.switches.insert(mistake.name);
      const Comparison comparison = gltfmat::compare(engine);
      CAPTURE(engine.switches);
      INFO(to_string(comparison));
      const gltfmat::ComparisonCheck& own = named(comparison, mistake.check);
      CHECK(own.verdict == Verdict::differs);
      CHECK(comparison.count(Verdict::differs) <= 2);
      CHECK(starts_with(own.message, mistake.message));
      if (mistake.message.empty())
        CHECK(std::none_of(comparison.checks.begin(), comparison.checks.end(), names_a_mistake));
      REQUIRE(own.worst);
    }
  }
}

TEST_CASE("Mistakes in different rules are each named, under an approximation", "[compare]") {
  const Comparison comparison = gltfmat::compare(planted::Engine{
      {"separable", "roughness not squared", "F90 of 1", "by channel", "ior 0 raised", "Abbe"}});
  INFO(to_string(comparison));
  for (const char* name :
       {"microfacets", "specular_factor", "diffuse_weight", "ior_zero", "dispersion"})
    CHECK(names_a_mistake(named(comparison, name)));
}

TEST_CASE("A check whose cases went unanswered is untested", "[compare]") {
  const Comparison nothing = compare_only([](const ComparisonCase&) { return false; });
  CHECK(nothing.count(Verdict::untested) == 16);
  CHECK_FALSE(nothing.passed());
  CHECK_FALSE(nothing.checks[0].worst);

  const Comparison front = compare_only(
      [](const ComparisonCase& c) { return c.ask == Ask::f && c.v.z > 0 && c.l.z > 0; });
  for (const char* name :
       {"transmission", "refraction", "attenuation", "dispersion", "diffuse_transmission"})
    CHECK(named(front, name).verdict == Verdict::untested);
  CHECK(front.count(Verdict::agrees) == 11);
  CHECK(front.passed());

  const Comparison core =
      compare_only([](const ComparisonCase& c) { return !c.material.ior && !c.material.specular; });
  for (const char* name : {"ior", "ior_zero", "specular_factor", "specular_color"})
    CHECK(named(core, name).verdict == Verdict::untested);
  CHECK(core.count(Verdict::agrees) == 12);

  for (const Ask ask : {Ask::ior, Ask::iors}) {
    const Comparison one = compare_only([&](const ComparisonCase& c) { return c.ask == ask; });
    CHECK(named(one, "dispersion").verdict == Verdict::agrees);
    CHECK(one.count(Verdict::untested) == 15);
  }
}

TEST_CASE("Any one answer that is not finite makes a check differ, and is its worst case",
          "[compare]") {
  for (std::size_t i = 0; i < gltfmat::comparison_cases().size(); i += 45) {
    const int id = gltfmat::comparison_cases()[i].id;
    const Comparison comparison = gltfmat::compare([&](const ComparisonCase& c) {
      return c.id == id ? glm::dvec3(0, i % 2 == 0 ? NAN : INFINITY, 0) : gltfmat::spec_answer(c);
    });
    CHECK_FALSE(comparison.passed());
    for (const auto& check : comparison.checks)
      CHECK((check.verdict != Verdict::differs || check.worst->id == id));
  }
}

TEST_CASE("Wild answers give a verdict and a page", "[compare]") {
  for (const double size : {0.0, -1.0, 1e308}) {
    const Comparison comparison = gltfmat::compare(
        [&](const ComparisonCase& c) { return glm::dvec3(c.id % 2 == 0 ? size : -size); });
    CHECK(named(comparison, "microfacets").verdict == Verdict::differs);
    CHECK(to_html(comparison).find("</html>") != std::string::npos);
  }
}

TEST_CASE("No case has a delta lobe", "[compare]") {
  CHECK(gltfmat::comparison_cases().size() < 2000);
  for (const ComparisonCase& c : gltfmat::comparison_cases()) {
    const auto s = gltfmat::resolve<double>(c.material);
    CHECK(s.roughness >= 0.04);
    CHECK((s.clearcoat == 0 || s.clearcoat_roughness >= 0.04));
    CHECK((!s.bounds_volume || s.ior > 1));
    CHECK(gap(glm::length(c.v), 1) + gap(glm::length(c.l), 1) < 1e-8);
  }
}

TEST_CASE("The page puts what differs first, and loads nothing", "[compare]") {
  const std::string page = to_html(gltfmat::compare(planted::Engine{{"separable", "Abbe"}}));
  CHECK(page.find("<h2 id=dispersion") < page.find("<h2 id=microfacets"));
  CHECK(page.find("<h2 id=microfacets") < page.find("<h2 id=metal"));
  for (const char* outside : {"http", "src=", "nan", "inf\""})
    CHECK(page.find(outside) == std::string::npos);
}
