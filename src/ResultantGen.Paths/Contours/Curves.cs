// A method that switches on the kind has room for every type of curve, and clearing that takes longer than its work.
[module: System.Runtime.CompilerServices.SkipLocalsInit]

namespace ResultantGen.Paths;

// Each pair of types is declared once, on the one that comes later in SegmentKind.

[PlaneCurve(1)]
internal readonly partial struct Line;

[PlaneCurve(2)]
[IntersectsWith(typeof(Line))]
internal readonly partial struct Quadratic;

[PlaneCurve(2, Rational = true)]
[IntersectsWith(typeof(Line), typeof(Quadratic))]
internal readonly partial struct Conic;

[PlaneCurve(3)]
[IntersectsWith(typeof(Line), typeof(Quadratic), typeof(Conic))]
internal readonly partial struct Cubic;
