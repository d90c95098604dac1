namespace ResultantGen.Algebra;

/// <summary>The equations given to <c>Variety.Parameterize</c> are valid, but describe a variety that it cannot cover.</summary>
public sealed class NotParameterizableException : ArgumentException
{
    internal NotParameterizableException(ParameterizationObstacle obstacle, string message)
        : base(message) => Obstacle = obstacle;

    /// <summary>The reason. The message also says what to do.</summary>
    public ParameterizationObstacle Obstacle { get; }
}
