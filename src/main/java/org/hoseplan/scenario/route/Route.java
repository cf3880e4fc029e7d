package org.hoseplan.scenario.route;

import java.util.List;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.units.Message;

/** A route from a file, with what reading it gave cause to say. */
record Route(Terrain terrain, List<Message> notices) {}
