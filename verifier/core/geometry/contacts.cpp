// Where two curves meet, by exact algebra (Sederberg and Parry 1986 describe the method).
//
// The second curve B lies on the zero set of a polynomial F(x, y), and a point of that set belongs to the
// parameter s = N(x, y) / D(x, y). Putting the first curve A(t) into these gives three polynomials in t. The
// curves meet at the roots of F at which s lies in [0, 1], and A changes sides exactly where F changes sign.
//
// That fails only where D vanishes, at the one double point or cusp of a cubic, and it says too little at an
// end of either curve. All those points are rational, and are handed on with both parameters. If F vanishes
// for every t, the two are parts of one algebraic curve, and s is a linear function of t.

#include "geometry/contacts.hpp"

#include <algorithm>

namespace certidraw::geometry {
namespace {

bool is_in_unit_interval(const Number& t) { return t >= 0 && t <= 1; }

/// F, N and D of the opening comment, along the first curve.
struct Implicit {
  Polynomial equation;
  Polynomial numerator;
  Polynomial denominator;
};

/// In coordinates across and along its highest coefficient, the second curve loses a degree across.
Implicit implicit_form(const Trace& first, const Trace& second) {
  const Point origin = second.coefficient(0);
  const Point lead = second.coefficient(second.degree());
  const Polynomial across = second.from(origin).across(lead);
  const Polynomial along = second.from(origin).along(lead);
  const Polynomial u = first.from(origin).across(lead);
  const Polynomial w = first.from(origin).along(lead);
  if (across.is_zero()) return {u, w, along[1]};
  if (across.degree() == 1) {
    const Polynomial s = u * (1 / across[1]);
    return {w - along.of(s), s, Number(1)};
  }
  // across(s) = u says s² = p·s + r, which brings along(s) = w down to D·s = N.
  const Number p = -across[1] / across[2];
  const Polynomial r = u * (1 / across[2]);
  const Polynomial d = r * along[3] + (along[1] + along[2] * p + along[3] * p * p);
  const Polynomial n = w - r * (along[2] + along[3] * p);
  return {n * (n - d * p) - r * d * d, n, d};
}

/// The point at which a cubic has its double point, its cusp, or an isolated point of its zero set.
Point singular_point(const Trace& cubic) {
  // Its two parameters have the sum p, and solve s² = p·s + r for the r at which D = 0.
  const Point lead = cubic.coefficient(3);
  const Number p = -cross_product(lead, cubic.coefficient(1)) / cross_product(lead, cubic.coefficient(2));
  const Polynomial along = cubic.along(lead);
  const Number r = -(along[1] + along[2] * p) / along[3] - p * p;
  const auto constant_part = [&](const Polynomial& c) { return c[0] + c[2] * r + c[3] * p * r; };
  return {constant_part(cubic.x), constant_part(cubic.y)};
}

/// `t` again as a rational, given that the trace is at a rational point then.
Number rational_time(const Trace& trace, const Root& t, const Point& point) {
  for (const Root& time : trace.times_at(point)) {
    if (time.as_rational() && compare(time, t) == 0) return *time.as_rational();
  }
  throw TooHard();
}

void add_singular_contacts(const Trace& first, const Trace& second, const Root& t, Contacts& contacts) {
  const Point point = singular_point(second);
  for (const Root& s : second.times_at(point)) {
    if (!s.as_rational()) throw TooHard();
    contacts.points.push_back({rational_time(first, t, point), *s.as_rational()});
  }
}

void add_contact(const Trace& first, const Trace& second, const Implicit& form, const Root& t,
                 Contacts& contacts) {
  const int sign = t.sign_of(form.denominator);
  if (sign == 0) return add_singular_contacts(first, second, t, contacts);
  const int from_start = t.sign_of(form.numerator) * sign;
  if (from_start < 0) return;
  const int from_end = t.sign_of(form.numerator - form.denominator) * sign;
  if (from_end > 0) return;
  if (from_start == 0 || from_end == 0) {
    const Number s = from_start == 0 ? 0 : 1;
    contacts.points.push_back({rational_time(first, t, second(s)), s});
  } else if (const Number* time = t.as_rational()) {
    contacts.points.push_back({t, form.numerator(*time) / form.denominator(*time)});
  } else {
    contacts.points.push_back({t, std::nullopt, t.is_odd_root_of(form.equation)});
  }
}

/// `t` as a rational, if the trace has its cusp there; it has no direction then, and only its arms tell.
Root with_cusp_known(const Trace& trace, const Root& t) {
  const Trace velocity = trace.derivative();
  if (t.as_rational() || t.sign_of(velocity.x) != 0 || t.sign_of(velocity.y) != 0) return t;
  return unit_roots(common_divisor(velocity.x, velocity.y)).at(0);
}

/// B'(N / D)·D².
Trace direction_at(const Trace& second, const Polynomial& n, const Polynomial& d) {
  const auto homogeneous = [&](const Polynomial& c) { return (d * c[0] + n * c[1]) * d + n * n * c[2]; };
  return {homogeneous(second.x.derivative()), homogeneous(second.y.derivative())};
}

/// For curves with A(t) = B(s(t)), where s is linear.
void add_common_stretch(const Polynomial& s, Contacts& contacts) {
  const Number at_start = -s[0] / s[1];
  const Number at_end = (1 - s[0]) / s[1];
  const Number from = std::max(Number(0), std::min(at_start, at_end));
  const Number to = std::min(Number(1), std::max(at_start, at_end));
  if (from < to) contacts.stretch = {from, to};
  if (from == to) contacts.points.push_back({from, s(from)});
}

/// Two parts of one cubic also meet if they pass its double point at different times.
void add_double_point(const Trace& first, const Trace& second, const Polynomial& s, Contacts& contacts) {
  const std::optional<Polynomial> times = double_point_times(first);
  if (!times) return;
  const Polynomial other_s = s.of(Polynomial(-(*times)[1]) - Polynomial::variable());
  contacts.second_direction = second.derivative().of(other_s);
  for (const Root& t : unit_roots(*times)) {
    if (t.sign_of(other_s) < 0 || t.sign_of(other_s - Number(1)) > 0) continue;
    const Number* time = t.as_rational();
    contacts.points.push_back({t, time ? std::optional(other_s(*time)) : std::nullopt, true});
  }
}

Contacts contacts_of_lines(const Curve& first, const Curve& second) {
  const Point a = minus(first.end(), first.start());
  const Point b = minus(second.end(), second.start());
  const Point gap = minus(second.start(), first.start());
  Contacts contacts;
  if (const Number turn = cross_product(a, b); turn.sign() != 0) {
    Number t = cross_product(gap, b) / turn;
    Number s = cross_product(gap, a) / turn;
    if (is_in_unit_interval(t) && is_in_unit_interval(s))
      contacts.points.push_back({std::move(t), std::move(s)});
  } else if (cross_product(gap, a).sign() == 0) {
    const Number scale = dot_product(b, b);
    add_common_stretch(Polynomial(std::vector{-dot_product(gap, b) / scale, dot_product(a, b) / scale}),
                       contacts);
  }
  return contacts;
}

}  // namespace

Contacts contacts_of(const Curve& first, const Curve& second) {
  if (first.degree == 1 && second.degree == 1) return contacts_of_lines(first, second);
  const Trace a = first.trace();
  const Trace b = second.trace();
  const Implicit form = implicit_form(a, b);
  Contacts contacts;
  if (form.equation.is_zero()) {
    // N = s·D with s linear, so the two leading coefficients of each give s.
    const int top = form.denominator.degree();
    const Number slope = form.numerator[top + 1] / form.denominator[top];
    const Number next = top > 0 ? form.denominator[top - 1] : 0;
    const Polynomial s(std::vector{(form.numerator[top] - slope * next) / form.denominator[top], slope});
    add_common_stretch(s, contacts);
    add_double_point(a, b, s, contacts);
    return contacts;
  }
  for (const Root& t : unit_roots(form.equation)) add_contact(a, b, form, with_cusp_known(a, t), contacts);
  if (!contacts.points.empty()) contacts.second_direction = direction_at(b, form.numerator, form.denominator);
  return contacts;
}

}  // namespace certidraw::geometry
