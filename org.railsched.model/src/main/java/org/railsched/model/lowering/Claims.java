package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Claim;

/** What a train holds: the segments and nodes under it, and those segments' blocks. */
final class Claims {
  private final Network network;
  private final Margins own;
  private final Map<String, List<Claim>> ofSegments = new HashMap<>();
  private final Map<String, Claim> ofNodes = new HashMap<>();
  private final Map<Position, List<Claim>> ofPositions = new HashMap<>();
  private final Map<LinearExpression, TravelTime> setups = new HashMap<>();
  private final Map<LinearExpression, TravelTime> releases = new HashMap<>();

  /** For the trains that have these margins of their own. */
  Claims(Network network, Margins own) {
    this.network = network;
    this.own = own;
  }

  /** From tail to front. */
  List<Claim> at(Position position) {
    return ofPositions.computeIfAbsent(position, this::under);
  }

  /**
   * The same, with longer margins on the track that the move enters and on that which it clears.
   */
  List<Claim> at(SafetyDistances.Guarded guarded) {
    Position position = guarded.move().move().position();
    if (guarded.leads().isEmpty() && guarded.trails().isEmpty()) {
      return at(position);
    }
    List<Claim> claims = new ArrayList<>(at(position));
    if (!guarded.leads().isEmpty()) {
      lengthen(
          claims,
          List.of(ofNode(position.nodes().get(position.nodes().size() - 1))),
          guarded.leads().get(0),
          true);
      lengthen(claims, ofSegment(position.front().orElseThrow()), guarded.leads().get(1), true);
    }
    if (!guarded.trails().isEmpty()) {
      lengthen(claims, ofSegment(position.segments().get(0)), guarded.trails().get(0), false);
      lengthen(claims, List.of(ofNode(position.nodes().get(0))), guarded.trails().get(1), false);
    }
    return claims;
  }

  /** A claim that stands for two segments of a block gets the longer margin on each side. */
  private static void lengthen(
      List<Claim> claims, List<Claim> plain, TravelTime extra, boolean before) {
    for (Claim own : plain) {
      claims.replaceAll(
          claim -> {
            if (!claim.resource().equals(own.resource())) {
              return claim;
            }
            return before
                ? new Claim(
                    claim.resource(),
                    larger(claim.setup(), own.setup().plus(extra)),
                    claim.release(),
                    claim.condition())
                : new Claim(
                    claim.resource(),
                    claim.setup(),
                    larger(claim.release(), own.release().plus(extra)),
                    claim.condition());
          });
    }
  }

  private static TravelTime larger(TravelTime one, TravelTime other) {
    return new TravelTime(Stream.concat(one.terms().stream(), other.terms().stream()).toList());
  }

  private List<Claim> under(Position position) {
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < position.segments().size(); i++) {
      if (i > 0) {
        claims.add(ofNodes.computeIfAbsent(position.nodes().get(i - 1), this::ofNode));
      }
      for (Claim claim : ofSegments.computeIfAbsent(position.segments().get(i), this::ofSegment)) {
        if (!claims.contains(claim)) {
          claims.add(claim);
        }
      }
    }
    position.guarded().ifPresent(node -> claims.add(ofNodes.computeIfAbsent(node, this::ofNode)));
    return List.copyOf(claims);
  }

  private Claim ofNode(String node) {
    return claim(TrackResource.node(node), network.node(node).margins());
  }

  private List<Claim> ofSegment(String segment) {
    Margins margins = network.segment(segment).margins();
    List<Claim> claims = new ArrayList<>(1);
    claims.add(claim(TrackResource.segment(segment), margins));
    for (Block block : network.blocksOf(segment)) {
      Claim always = claim(TrackResource.block(block.name()), margins);
      claims.add(new Claim(always.resource(), always.setup(), always.release(), block.condition()));
    }
    return claims;
  }

  private Claim claim(TrackResource resource, Margins track) {
    return new Claim(
        resource,
        setups.computeIfAbsent(track.setup(), time -> larger(time, own.setup())),
        releases.computeIfAbsent(track.release(), time -> larger(time, own.release())));
  }

  /** The domain keeps both from being negative, so a zero need not be a term. */
  private static TravelTime larger(LinearExpression one, LinearExpression other) {
    return one.equals(LinearExpression.ZERO) || other.equals(LinearExpression.ZERO)
        ? TravelTime.of(one.plus(other))
        : TravelTime.of(one, other);
  }
}
