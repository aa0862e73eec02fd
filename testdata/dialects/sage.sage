# The ideal of every file in this folder, in Sage.
R.<x,y,z> = PolynomialRing(QQ, order='degrevlex')
f = x**2*y - 3*z
I = R.ideal([f, (x+y)^2,
             1/2*x*z^3 - 7])
I.primary_decomposition()
