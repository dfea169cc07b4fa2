#include "view/methods/works.h"

const wf_work wf_works[WF_WORKS] = {
    [WF_WORK_AKAIKE] = {"Akaike 1974",
                        "Akaike, H. (1974). A new look at the statistical model identification. IEEE "
                        "Transactions on Automatic Control, 19(6), 716–723. doi:10.1109/TAC.1974.1100705"},
    [WF_WORK_AKDAG] = {"Akdağ and Dinler 2009",
                       "Akdağ, S. A. and Dinler, A. (2009). A new method to estimate Weibull parameters for "
                       "wind energy applications. Energy Conversion and Management, 50(7), 1761–1766. "
                       "doi:10.1016/j.enconman.2009.03.020"},
    [WF_WORK_DEMPSTER] =
        {"Dempster et al. 1977",
         "Dempster, A. P., Laird, N. M. and Rubin, D. B. (1977). Maximum likelihood from incomplete data via "
         "the EM algorithm. Journal of the Royal Statistical Society, Series B, 39(1), 1–38."},
    [WF_WORK_GALARZA] = {"Galarza et al. 2020",
                         "Galarza, J., Condezo, D., Camayo, B. and Mucha, E. (2020). Assessment of wind "
                         "power density based on Weibull distribution in region of Junin, Peru. Energy and "
                         "Power Engineering, 12, 16–27. doi:10.4236/epe.2020.121002"},
    [WF_WORK_HOSKING] = {"Hosking 1990",
                         "Hosking, J. R. M. (1990). L-moments: analysis and estimation of distributions "
                         "using linear combinations of order statistics. Journal of the Royal Statistical "
                         "Society, Series B, 52(1), 105–124. doi:10.1111/j.2517-6161.1990.tb01775.x"},
    [WF_WORK_JUSTUS_MIKHAIL] =
        {"Justus and Mikhail 1976",
         "Justus, C. G. and Mikhail, A. (1976). Height variation of wind speed and wind distributions "
         "statistics. Geophysical Research Letters, 3(5), 261–264. doi:10.1029/GL003i005p00261"},
    [WF_WORK_JUSTUS] =
        {"Justus et al. 1978",
         "Justus, C. G., Hargraves, W. R., Mikhail, A. and Graber, D. (1978). Methods for estimating wind "
         "speed frequency distributions. Journal of Applied Meteorology, 17(3), 350–353."},
    [WF_WORK_LEGATES] = {"Legates and McCabe 1999",
                         "Legates, D. R. and McCabe, G. J. (1999). Evaluating the use of “goodness-of-fit” "
                         "measures in hydrologic and hydroclimatic model validation. Water Resources "
                         "Research, 35, 233–241. doi:10.1029/1998WR900018"},
    [WF_WORK_LYSEN] = {"Lysen 1983", "Lysen, E. H. (1983). Introduction to Wind Energy. Consultancy Services "
                                     "Wind Energy Developing Countries."},
    [WF_WORK_ROGERS] = {"Rogers et al. 2005",
                        "Rogers, A. L., Rogers, J. W. and Manwell, J. F. (2005). Comparison of the "
                        "performance of four measure-correlate-predict algorithms. Journal of Wind "
                        "Engineering and Industrial Aerodynamics, 93(3), 243–264."},
    [WF_WORK_RUBIN] = {"Rubin 1987", "Rubin, D. B. (1987). Multiple Imputation for Nonresponse in Surveys. "
                                     "Wiley, New York. doi:10.1002/9780470316696"},
    [WF_WORK_SEGURO] =
        {"Seguro and Lambert 2000",
         "Seguro, J. V. and Lambert, T. W. (2000). Modern estimation of the parameters of the Weibull wind "
         "speed distribution for wind energy analysis. Journal of Wind Engineering and Industrial "
         "Aerodynamics, 85(1), 75–84. doi:10.1016/S0167-6105(99)00122-1"},
    [WF_WORK_SERRANO] =
        {"Serrano-Rico et al. 2021",
         "Serrano-Rico, J. C., Florez-Serrano, E. G. and Suarez Castrillon, S. A. (2021). Characterization "
         "of the wind potential in a rural zone in Colombia using different probability distribution "
         "functions. International Journal of Engineering Research and Technology, 14(4), 347–354."},
    [WF_WORK_TROEN] =
        {"Troen and Petersen 1989",
         "Troen, I. and Petersen, E. L. (1989). European Wind Atlas. Risø National Laboratory, Roskilde."},
    [WF_WORK_VUONG] = {"Vuong 1989", "Vuong, Q. H. (1989). Likelihood ratio tests for model selection and "
                                     "non-nested hypotheses. Econometrica, 57(2), 307–333."},
    [WF_WORK_YANCACHAJLLA] =
        {"Yancachajlla Tito and Vilca Huayta 2022",
         "Yancachajlla Tito, U. and Vilca Huayta, O. A. (2022). Caracterización del viento con la función de "
         "Weibull para una zona altoandina, Laraqueri - Perú. Revista de Investigaciones Altoandinas, 24(3), "
         "190–198. doi:10.18271/ria.2022.439"},
};
