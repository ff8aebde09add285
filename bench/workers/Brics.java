import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Inclusion with dk.brics.automaton. bench/processes.js gives the protocol, and refa.js the format of the files. */
public class Brics {
  static int[] numbers(String line) {
    return line.isEmpty() ? new int[0] : Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  static Automaton load(String path) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(path));
    State[] states = new State[numbers(lines.get(0))[0]];
    Arrays.setAll(states, index -> new State());
    for (int state : numbers(lines.get(2))) states[state].setAccept(true);
    int[] edges = numbers(lines.get(3));
    for (int at = 0; at < edges.length; at += 3) {
      states[edges[at]].addTransition(new Transition((char) edges[at + 1], states[edges[at + 2]]));
    }
    State start = new State();
    for (int state : numbers(lines.get(1))) {
      states[state].getTransitions().forEach(start::addTransition);
      if (states[state].isAccept()) start.setAccept(true);
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    automaton.setDeterministic(false);
    automaton.restoreInvariant();
    return automaton;
  }

  public static void main(String[] args) throws Exception {
    List<String> jobs = Files.readAllLines(Path.of(args[0]));
    for (int job = Integer.parseInt(args[1]); job < jobs.size(); job++) {
      String[] paths = jobs.get(job).split("\t");
      for (int run = 0; run < Integer.parseInt(args[2]); run++) {
        Automaton left = load(paths[0]);
        Automaton right = load(paths[1]);
        long start = System.nanoTime();
        boolean answer = left.subsetOf(right);
        double ms = (System.nanoTime() - start) / 1e6;
        System.out.println("{\"job\":" + job + ",\"ms\":" + ms + ",\"answer\":" + answer + "}");
        if (ms > Double.parseDouble(args[3])) break;
      }
    }
  }
}
