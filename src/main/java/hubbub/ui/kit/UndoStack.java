package hubbub.ui.kit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Steps that can be undone and redone. The oldest are forgotten when there are too many. */
public final class UndoStack<T> {
  private static final int MOST = 200;
  private final Deque<T> done = new ArrayDeque<>();
  private final Deque<T> undone = new ArrayDeque<>();

  public enum Direction {
    UNDO,
    REDO
  }

  public void add(T step) {
    done.push(step);
    undone.clear();
    forgetWhile(steps -> steps.size() > MOST);
  }

  /** Forgets old steps while they are too much to hold, but never the newest. */
  public void forgetWhile(Predicate<Collection<T>> tooMuch) {
    while (done.size() > 1 && tooMuch.test(done)) {
      done.removeLast();
    }
  }

  public Optional<T> next(Direction direction) {
    return Optional.ofNullable((direction == Direction.UNDO ? done : undone).peek());
  }

  /** Takes the next step, if any, and keeps its reverse for the other direction. */
  public Optional<T> take(Direction direction, UnaryOperator<T> reverse) {
    Optional<T> step = Optional.ofNullable((direction == Direction.UNDO ? done : undone).poll());
    step.map(reverse).ifPresent((direction == Direction.UNDO ? undone : done)::push);
    return step;
  }
}
