namespace ResultantGen.Algebra.Polynomials;

/// <summary>The argument checks of the public methods.</summary>
internal static class Arguments
{
    public static T NotNull<T>(T? value, string name)
        where T : class => value ?? throw new ArgumentNullException(name);

    public static Polynomial[] Polynomials(IReadOnlyList<Polynomial> polynomials) =>
        [.. NotNull(polynomials, nameof(polynomials)).Select(p => NotNull(p, nameof(polynomials)))];

    /// <summary>The plain name of a variable that need not occur, nor even be one.</summary>
    public static string Spelled(string variable, string name) =>
        PolynomialScanner.Name(NotNull(variable, name)) ?? variable;

    /// <summary>The plain name of a variable.</summary>
    public static string Variable(string variable, string name) =>
        PolynomialScanner.Name(NotNull(variable, name))
        ?? throw new ArgumentException(
            $"'{variable}' is not a variable: a letter followed by letters and digits.",
            name
        );

    public static string[] Variables(IReadOnlyList<string> variables, string name = "variables")
    {
        string[] names = [.. NotNull(variables, name).Select(variable => Variable(variable, name))];
        return names.Length > 0 && names.Distinct().Count() == names.Length
            ? names
            : throw new ArgumentException("Give at least one variable, and none twice.", name);
    }

    /// <summary>Numbers the variables of polynomials that may have no others.</summary>
    public static VariableOrder OnlyIn(
        IEnumerable<Polynomial> polynomials,
        string[] variables,
        string name = "variables"
    )
    {
        var order = new VariableOrder(polynomials, variables);
        return order.Names.Length == variables.Length
            ? order
            : throw new ArgumentException(
                $"'{order.Names[variables.Length]}' occurs, but is not among the variables. Add it, or substitute a number.",
                name
            );
    }
}
