1,town,XX,USA,2012,35.5,-101.5,1100,1,3
A made-up site
Temperature,Pressure,Direction,Speed,Temperature,Pressure,Direction,Speed
C,atm,degrees,m/s,C,atm,degrees,m/s
50,50,50,50,80,80,80,80
5.5,0.88,180,6.0,5.2,0.875,185,7.0
5.1,0.88,182,6.2,4.9,0.875,186,7.3
4.8,0.88,184,6.1,4.6,0.875,188,7.1
