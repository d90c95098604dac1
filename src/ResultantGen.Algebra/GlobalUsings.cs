// Z[t], and Z[t][s] with s as the outer variable.
global using Bivariate = ResultantGen.Algebra.Univariate<ResultantGen.Algebra.Univariate<ResultantGen.Algebra.Integer>>;
global using IntegerPolynomial = ResultantGen.Algebra.Univariate<ResultantGen.Algebra.Integer>;
// Z[x_0, x_1, ...], sparse.
global using Multivariate = ResultantGen.Algebra.Sparse<ResultantGen.Algebra.Integer>;
