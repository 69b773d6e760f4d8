package hubbub.files.json;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list that makes each item when asked, so that millions of them cost no memory. */
public final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  public LazyList(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
