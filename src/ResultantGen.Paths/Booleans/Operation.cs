namespace ResultantGen.Paths;

internal enum Operation
{
    Union,
    Intersection,
    Difference,
    Xor,
}

internal readonly record struct Operand(Contour2[] Contours, FillRule Rule);
