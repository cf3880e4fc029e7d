package org.hoseplan.scenario.route;

import java.util.List;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.units.Message;

/**
 * The ground of a route, with what reading it gave cause to say.
 *
 * @param doubts why its heights or its course cannot be trusted
 * @param tracked whether it was filtered from positions, rather than given by distances
 */
record Route(Terrain terrain, List<Message> notices, List<Message> doubts, boolean tracked) {}
