package org.armature.xmi.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.model.exchange.XmiFile;
import org.armature.model.exchange.XmiRecord;
import org.armature.model.exchange.XmiRemainder;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Binding;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Writes one population. */
public final class XmiWriter {
  private final Population population;
  private final Binding binding;
  private final List<EObject> objects = new ArrayList<>();
  private final XMIResourceImpl resource = new XMIResourceImpl(URI.createURI("population.xmi"));

  public XmiWriter(Population population) {
    this.population = population;
    binding = new Binding(population, population.instances(), ValueObjects::storable);
  }

  public void write(OutputStream out) throws IOException {
    InternalEList<EObject> contents = (InternalEList<EObject>) resource.getContents();
    XmiFile file = EnvelopeObjects.encode(population, this::object);
    InstanceIds ids = new InstanceIds();
    boolean anyTyped = false;
    for (Instance instance : population.instances()) {
      EObject object = binding.object(instance);
      anyTyped |= object != null;
      objects.add(object != null ? object : ValueObjects.FACTORY.createRecord());
    }
    // Otherwise the objects' namespaces say all that there is to say.
    if (!file.eContents().isEmpty() || population.choice().standIn() || !anyTyped) {
      contents.addUnique(file);
    }
    for (Instance instance : population.instances()) {
      if (object(instance) instanceof XmiRecord record) {
        fill(record, instance);
      }
      contents.addUnique(object(instance));
      resource.setID(object(instance), ids.of(instance));
    }
    for (EObject value : binding.looseValues()) {
      contents.addUnique(value);
      resource.setID(value, ids.anonymous());
    }
    binding.remainders().forEach(remainder -> contents.addUnique(encode(remainder)));
    resource.save(
        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
  }

  private EObject object(Instance instance) {
    return objects.get(instance.index());
  }

  private void fill(XmiRecord record, Instance instance) {
    record.setComplex(instance.type().isExternal());
    for (InstanceType.Part part : instance.type().parts()) {
      List<@Nullable Object> values =
          Values.elements(instance.values()).subList(part.first(), part.first() + part.count());
      record.getParts().add(ValueObjects.entry(Names.upper(part.name()), values, this::object));
    }
  }

  private EObject encode(Binding.Remainder remainder) {
    Instance instance = remainder.instance();
    XmiRemainder encoded = ValueObjects.FACTORY.createRemainder();
    encoded.setInstance(object(instance));
    encoded.setAttribute(instance.type().nameOf(remainder.slot()));
    encoded.setExact(
        ValueObjects.encode(instance.values()[remainder.slot().index()], this::object));
    if (remainder.seen() != null) {
      encoded.setSeen(ValueObjects.encode(remainder.seen(), this::object));
    }
    return encoded;
  }
}
