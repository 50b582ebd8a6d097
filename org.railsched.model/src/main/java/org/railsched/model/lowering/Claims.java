package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
