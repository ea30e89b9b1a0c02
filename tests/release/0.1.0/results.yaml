hangers.yaml:
  Cast: {A: 314.1592653589793, A_net: 314.1592653589793, F: 30.0, K_frame: null, L: 2.0, V_y: 0.0, V_z: 0.0, d: 20.0,
    d_needed: null, governing clause: null, governing equation: null, governing id: null, grade: cast, k_theta: 1.0,
    k_thread: 0.8, last_clip: 1.5, missing: '', n: 1, overrides: '', rod: R20, status: out_of_scope, theta: 20.0,
    thread: cut, utilisation: null}
  Everything given: {A: 706.8583470577034, A_net: 586.8583470577034, F: 44.129925, K_frame: 1.3172751026289122,
    L: 2.0, R: 95.03980231430927, V_R: 95.03980231430927, V_y: -8.896443230521, V_z: 0.0, d: 30.0, d_needed: 15.981234110981099,
    f_y: 220.0, gamma: 1.5, governing clause: '2', governing equation: '2.4', governing id: tension, grade: mild,
    k_theta: 0.75, k_thread: 0.85, last_clip: 1.5, missing: '', n: 2, outdoors: true, overrides: k_thread, rod: R30,
    slope: 29.999999999999996, status: pass, theta: 500.0, utilisation: 0.46433098476001106}
  No grade: {A: 314.1592653589793, A_net: 314.1592653589793, F: 30.0, K_frame: null, L: 2.0, V_y: 0.0, V_z: 0.0,
    d: 20.0, d_needed: null, governing clause: null, governing equation: null, governing id: null, k_theta: 1.0,
    k_thread: 0.8, last_clip: 1.5, missing: grade, n: 1, overrides: '', rod: R20, status: incomplete, theta: 20.0,
    thread: cut, utilisation: null}
  Overloaded: {A: 113.09733552923255, A_net: 113.09733552923255, F: 60.0, K_frame: null, L: 2.0, R: 40.71504079052372,
    V_y: 0.0, V_z: 0.0, d: 12.0, d_needed: 12.360774464742068, f_y: 500.0, gamma: 1.25, governing clause: '2', governing equation: '2.4',
    governing id: tension, grade: high, k_theta: 1.0, k_thread: 0.9, last_clip: 1.5, missing: '', n: 1, outdoors: false,
    overrides: '', slope: 0.0, status: fail, theta: 20.0, thread: rolled, utilisation: 1.4736568804805124}
  Plain: {A: 314.1592653589793, A_net: 314.1592653589793, F: 30.0, K_frame: null, L: 2.0, R: 48.25486315913923,
    V_y: 0.0, V_z: 0.0, d: 20.0, d_needed: 12.6156626101008, f_y: 240.0, gamma: 1.25, governing clause: '2', governing equation: '2.4',
    governing id: tension, grade: mild, k_theta: 1.0, k_thread: 0.8, last_clip: 1.5, missing: '', n: 1, outdoors: false,
    overrides: '', rod: R20, slope: 0.0, status: pass, theta: 20.0, thread: cut, utilisation: 0.6216989964527161}
  Too slender: {A: 113.09733552923255, A_net: 113.09733552923255, F: 5.0, K_frame: null, L: 6.0, R: 17.37175073729012,
    V_y: 0.0, V_z: 0.0, d: 12.0, d_needed: 5.1503226936425275, f_y: 240.0, gamma: 1.25, governing clause: '2', governing equation: '',
    governing id: slenderness, grade: mild, k_theta: 1.0, k_thread: 0.8, last_clip: 4.5, missing: '', n: 1, outdoors: false,
    overrides: '', rod: R12, slope: 0.0, status: fail, theta: 20.0, thread: cut, utilisation: 1.25}
  Twisted: {A: 314.1592653589793, A_net: 314.1592653589793, F: 30.0, K_frame: null, L: 2.0, R: 48.25486315913923,
    T: 1.0, V_y: 0.0, V_z: 0.0, d: 20.0, d_needed: 12.6156626101008, f_y: 240.0, gamma: 1.25, governing clause: null,
    governing equation: null, governing id: null, grade: mild, k_theta: 1.0, k_thread: 0.8, last_clip: 1.5, missing: '',
    n: 1, outdoors: false, overrides: '', rod: R20, slope: 0.0, status: out_of_scope, theta: 20.0, thread: cut,
    utilisation: null}
layers.yaml:
  Annex column: {M_b_Rd: 136.83572591713425, N_b_z_Rd: 1062.7567269976216, N_office: 1073.6170472825747, chi_z: 0.5939306178236784,
    gamma_M1: 1.2, governing clause: 9.3.3, governing equation: '9.62', governing id: interaction_z, status: pass,
    u_office_squash: 0.46571540687207497, utilisation: 0.7270530983424037}
  Office column: {F_y: 50.0, P_c: 968.653078506905, P_n: 1139.5918570669471, governing clause: H1, governing equation: H1-1a,
    governing id: interaction, phi_c: 0.85, status: pass, utilisation: 0.7228739472083219}
