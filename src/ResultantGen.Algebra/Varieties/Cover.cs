using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>A rational map from as many parameters as a variety has dimensions onto nearly all of it.</summary>
/// <param name="Map">The coordinates in the parameters.</param>
/// <param name="Correspondence">How many complex values of the parameters give a general point.</param>
/// <param name="Inverse">The parameters in the coordinates, if the correspondence is 1.</param>
internal sealed record Cover(RationalMap Map, int Correspondence, RationalMap? Inverse)
{
    /// <summary>Covers a variety of degree 1 to 3, through its projection onto a hypersurface.</summary>
    /// <param name="ideal">The variety.</param>
    /// <param name="given">The caller's points on it, in homogeneous coordinates.</param>
    public static Cover Of(Ideal ideal, Integer[][] given)
    {
        if (ideal.Dimension < 0)
            throw Obstacles.Empty();
        if (ideal.Codimension == 0)
            return new(RationalMap.Identity(ideal.Variables), 1, RationalMap.Identity(ideal.Variables));
        if (ideal.Degree > 3)
            throw Obstacles.HighDegree(ideal.Degree);

        BirationalProjection projection = BirationalProjection.Of(ideal);
        if (HasSmallerComponent(ideal, projection))
            throw Obstacles.Reducible();
        int variables = ideal.Dimension + 1;
        Cover flat = OfHypersurface(
            new(projection.Hypersurface.Homogenize(variables), variables + 1),
            [.. given.Select(projection.Forms.Homogenized(ideal.Variables).At)]
        );
        RationalMap map = ideal.Codimension == 1 ? flat.Map : projection.Inverse.After(flat.Map).InLowestTerms();

        var random = new SeededIntegers(1L << 46);
        Integer[] point = map.At([.. Enumerable.Range(0, ideal.Dimension).Select(_ => random.Next())]);
        return
            map.Rank(ideal.Dimension) == ideal.Dimension
            && ideal.Equations.All(p => p.Homogenize(ideal.Variables).At(point).IsZero)
            ? new(map, flat.Correspondence, flat.Inverse?.After(projection.Forms).WithoutContent())
            : throw new InvalidOperationException("The map that was found fails its check by substitution and rank.");
    }

    /// <summary>Whether some zero is off the part that the projection covers. It takes more equations than the codimension.</summary>
    private static bool HasSmallerComponent(Ideal ideal, BirationalProjection projection)
    {
        if (ideal.Equations.Length == ideal.Codimension)
            return false;
        RationalMap back = projection.Inverse.After(projection.Forms);
        IEnumerable<Multivariate> covered = Enumerable
            .Range(0, ideal.Variables)
            .Select(v => back[v] - Multivariate.Variable(v) * back.W)
            .Append(projection.Forms.Substitute(projection.Hypersurface));
        return !Buchberger.Eliminate(Ideal.Off(covered, back.W), 1).All(ideal.Implies);
    }

    private static Cover OfHypersurface(Hypersurface form, Integer[][] given)
    {
        if (form.Degree == 1)
            return FromCentre(
                form,
                form.Unit(
                    form.Polynomial.Terms.Select(term => term.Monomial.Length - 1).Last(v => v < form.Variables - 1)
                )
            );

        // A form in two variables is a product of linear ones.
        if (form.BaseVariables.Length < 3)
            throw Obstacles.Reducible();
        if (form.Degree == 2)
        {
            Integer[][] smooth = [.. given.Where(point => !form.IsSingularAt(point)).Take(1)];
            return Simplest(form, smooth.Length > 0 ? smooth : QuadricPoints.Points(form.Base).Select(form.FromBase));
        }

        if (given.FirstOrDefault(point => form.IsSingularAt(point) && !form.IsVertex(point)) is { } own)
            return FromCentre(form, own);
        if (DoublePoints.Find(form.Base) is { Count: > 0 } found)
            return Simplest(form, found.Select(form.FromBase));
        return form.BaseVariables.Length > 3
            ? TangentChords.Of(form, given)
            : throw Obstacles.SmoothCubicCurve(form.Variables > 3);
    }

    private static Cover Simplest(Hypersurface form, IEnumerable<Integer[]> centres) =>
        centres
            .Select(centre => FromCentre(form, centre))
            .OrderBy(cover => (cover.Map.W.Degree, cover.Map.Coordinates.Sum(p => p.Terms.Length)))
            .First();

    /// <summary>The lines through a point whose multiplicity is one less than the degree meet the hypersurface once more.</summary>
    private static Cover FromCentre(Hypersurface form, Integer[] centre)
    {
        if (!MultivariateGcd.Of(form.Polynomial, form.Polynomial.Along(centre)).IsConstant)
            throw Obstacles.Reducible();
        Pencil lines = Pencil.Through(form, centre);
        return new(lines.On(form).WithoutContent(), 1, lines.ParametersOf(RationalMap.Identity(form.Variables - 1)));
    }
}
