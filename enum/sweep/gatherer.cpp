#include "enum/sweep/gatherer.hpp"

namespace percseries::sweep {

Gatherer::Gatherer(const Cut& cut, int order, const Arithmetic& arithmetic)
    : order_(order), bound_(cut.make_bound()), adder_(arithmetic, order) {}

Bucket Gatherer::gather(Sources& sources, Targets& targets, Slots occupied, Extent least_extent,
                        Position position) {
    const Weight& one = Weight::one();
    const Key floor = with_extent(0, least_extent);
    Ceiling ceiling{.line = position.line, .order = order_};  // a finished cluster costs no more
    if (occupied != 0) {
        bound_->place(occupied, position.step);
    }
    for (const std::uint32_t first_link : targets.chain()) {
        const Link& first = targets[first_link];
        if (first.weight == nullptr && first.next == Link::none) {
            const Record& record = sources.record(first.source);
            builder_.records().append(record.values, record.size);
            builder_.end_record(first.labels, record.rows, sources.slack(first.source));
            continue;
        }
        if (occupied != 0) {
            ceiling.costs = bound_->costs(Pattern::from_labels(occupied, first.labels));
        }
        for (std::uint32_t number = first_link; number != Link::none;) {
            const Link& link = targets[number];
            const bool as_it_is = link.weight == nullptr;
            adder_.add(sources.read(link.source), as_it_is ? one : *link.weight,
                       as_it_is ? 0 : floor, ceiling);
            number = link.next;
        }
        if (const Adder::Result sum = adder_.finish(ceiling, builder_.records()); sum.rows != 0) {
            builder_.end_record(first.labels, sum.rows, sum.slack);
        }
    }
    return builder_.finish(occupied);
}

}  // namespace percseries::sweep
