package hubbub.ui.networks;

import hubbub.network.Setting;
import hubbub.text.Numbers;
import hubbub.ui.kit.RangedNumber;

/** The slider of a generator's setting. Wide ranges are logarithmic. */
record SettingScale(Setting setting) implements RangedNumber.Scale {
  @Override
  public double position(double value) {
    return (place(value) - place(setting.least())) / length();
  }

  @Override
  public double value(double position) {
    double place = place(setting.least()) + position * length();
    double round = Numbers.parse(Numbers.significant(isWide() ? Math.expm1(place) : place, 2));
    return Math.max(
        setting.least(), Math.min(setting.most(), setting.whole() ? Math.rint(round) : round));
  }

  @Override
  public double keyStep() {
    return setting.whole() && !isWide() ? 1 / length() : 0.05;
  }

  @Override
  public double checked(double value) {
    return setting.checked(value);
  }

  private double length() {
    return place(setting.most()) - place(setting.least());
  }

  private double place(double value) {
    return isWide() ? Math.log1p(value) : value;
  }

  private boolean isWide() {
    return setting.most() > 100;
  }
}
