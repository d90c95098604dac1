namespace ResultantGen.Tests;

[PlaneCurve(1)]
[IntersectsWith(typeof(Quadratic), typeof(Cubic), typeof(Duodecic))]
public readonly partial struct Line { }

[PlaneCurve(2)]
[IntersectsWith(typeof(Line), typeof(Cubic), typeof(Quartic))]
public readonly partial struct Quadratic { }

[PlaneCurve(3)]
[IntersectsWith(
    typeof(Line),
    typeof(Quadratic),
    typeof(Quartic),
    typeof(Quintic),
    typeof(Conic),
    typeof(RationalCubic),
    typeof(PowerCubic),
    typeof(RationalPowerConic)
)]
public readonly partial struct Cubic { }

[PlaneCurve(4)]
[IntersectsWith(typeof(Cubic), typeof(Quadratic))]
public readonly partial struct Quartic { }

[PlaneCurve(5)]
[IntersectsWith(typeof(Cubic))]
public readonly partial struct Quintic { }

[PlaneCurve(7)]
public readonly partial struct Septic { }

[PlaneCurve(12)]
[IntersectsWith(typeof(Line))]
public readonly partial struct Duodecic { }

[PlaneCurve(1, Rational = true)]
public readonly partial struct RationalLine { }

[PlaneCurve(2, Rational = true)]
[IntersectsWith(typeof(Cubic), typeof(RationalCubic))]
public readonly partial struct Conic { }

[PlaneCurve(3, Rational = true)]
[IntersectsWith(typeof(Cubic), typeof(Conic))]
public readonly partial struct RationalCubic { }

[PlaneCurve(4, Rational = true)]
public readonly partial struct RationalQuartic { }

[PlaneCurve(12, Rational = true)]
public readonly partial struct RationalDuodecic { }

[PlaneCurve(1, Basis = PolynomialBasis.Power)]
public readonly partial struct PowerLine { }

[PlaneCurve(2, Basis = PolynomialBasis.Power)]
public readonly partial struct PowerQuadratic { }

[PlaneCurve(3, Basis = PolynomialBasis.Power)]
[IntersectsWith(typeof(Cubic))]
public readonly partial struct PowerCubic { }

[PlaneCurve(4, Basis = PolynomialBasis.Power)]
public readonly partial struct PowerQuartic { }

[PlaneCurve(1, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct RationalPowerLine { }

[PlaneCurve(2, Rational = true, Basis = PolynomialBasis.Power)]
[IntersectsWith(typeof(Cubic))]
public readonly partial struct RationalPowerConic { }

[PlaneCurve(3, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct RationalPowerCubic { }

[PlaneCurve(5, Rational = true, Basis = PolynomialBasis.Power)]
public readonly partial struct RationalPowerQuintic { }

[PlaneCurve(2, Rational = true)]
[IntersectsWith(typeof(Line))]
public sealed partial record ConicRecord { }
