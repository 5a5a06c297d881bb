package app.waymark.location.time;

import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Tasks in the order of their times, and of their arrival where times are equal. */
final class Agenda {
    private final TreeSet<Entry> entries = new TreeSet<>();
    private long added;

    synchronized Scheduler.Task add(long time, Runnable task) {
        Entry entry = new Entry(time, added++, task);
        entries.add(entry);
        return () -> remove(entry);
    }

    /** Returns the time of the first task, or {@link Long#MAX_VALUE} if there is none. */
    synchronized long nextTime() {
        return entries.isEmpty() ? Long.MAX_VALUE : entries.first().time();
    }

    synchronized @Nullable Entry takeDue(long now) {
        return nextTime() <= now ? entries.pollFirst() : null;
    }

    synchronized int size() {
        return entries.size();
    }

    private synchronized void remove(Entry entry) {
        entries.remove(entry);
    }

    record Entry(long time, long order, Runnable task) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
        }
    }
}
