#include "enum/rows/adder.hpp"

#include "series/errors.hpp"

#include <cstdlib>

namespace percseries::sweep {
namespace {

constexpr std::uint32_t last_first_ticket = std::uint32_t{1} << 31;

Tag incremented(Tag tag, TagField tag_field) {
    if (tag_field.of(tag) == tag_field.max()) {
        throw RunError("a term has outgrown the format of the sweep's rows");
    }
    return tag + tag_field.with(1);
}

}  // namespace

Adder::Adder(const Arithmetic& arithmetic, int order)
    : arithmetic_(arithmetic), key_index_(Ceiling{.order = order}.key_index()), tickets_(1) {
    renew_tickets();
}

void Adder::renew_tickets() {
    tickets_ = ZeroPages(key_index_.count() * sizeof(std::uint32_t));
    sums_.tickets = reinterpret_cast<std::uint32_t*>(tickets_.data());
    sums_.first_ticket = 1;
}

RowList Adder::room_in_list(std::size_t rows) {
    if (const std::size_t needed = listed_ + rows + RowList::margin; listed_tags_.size() < needed) {
        listed_tags_.resize(needed);
        listed_indices_.resize(needed);
        listed_offsets_.resize(needed);
    }
    return {listed_tags_.data(), listed_indices_.data(), listed_offsets_.data()};
}

void Adder::add(const Record& source, const Weight& weight, const ExtentMap& map,
                const Ceiling& ceiling) {
    Selection selection;
    std::uint32_t first_row = 0;
    int degree = -1;
    for (const Monomial& monomial : weight.monomials()) {
        if (monomial.degree != degree) {
            if (degree >= 0 && monomial.degree - degree > selection.slack) {
                return;
            }
            degree = monomial.degree;
            first_row = listed_;
            selection = arithmetic_.kernel->select(source, map, degree, ceiling,
                                                   room_in_list(source.rows).from(first_row));
            if (selection.rows == 0) {
                return;
            }
            listed_ += selection.rows;
            slack_ = std::max<int>(slack_, selection.slack);
        }
        const Addition addition{source.values, first_row, selection.rows, monomial.power,
                                monomial.coefficient};
        additions_.push_back(addition);
        if (selection.last_place + monomial.power >= row_length) {
            plan_overhang(addition);
        }
    }
}

/// The values that a shift moves out of their rows go to the rows of the next octet.
void Adder::plan_overhang(const Addition& addition) {
    const RowList list = room_in_list(addition.rows);
    const std::uint32_t first_row = listed_;
    for (std::uint32_t row = addition.first_row; row < addition.first_row + addition.rows; ++row) {
        if (field::last.of(list.tags[row]) + addition.shift >= row_length) {
            list.tags[listed_] = incremented(list.tags[row], field::octet);
            list.indices[listed_] = key_index_(list.tags[listed_]);
            list.offsets[listed_] = list.offsets[row];
            ++listed_;
        }
    }
    additions_.push_back({addition.values, first_row, listed_ - first_row,
                          addition.shift - row_length, addition.coefficient});
}

void Adder::make_room_in_sums(std::size_t rows) {
    if (const std::size_t needed = sums_.count + rows; rows_.size() < needed) {
        rows_.resize(needed);
        tags_.resize(needed);
        sums_.rows = rows_.data();
        sums_.tags = tags_.data();
    }
}

void Adder::perform(const Addition& addition) {
    load_ += std::int64_t{std::abs(addition.coefficient)} * addition.rows;
    make_room_in_sums(addition.rows);
    const RowList list{listed_tags_.data(), listed_indices_.data(), listed_offsets_.data()};
    arithmetic_.kernel->add(addition.values, list.from(addition.first_row), addition.rows,
                            addition.shift, addition.coefficient, sums_);
}

/// For an addition that could overflow a sum, if all its rows went to the same one.
void Adder::perform_with_carries(Addition addition) {
    const std::uint32_t end = addition.first_row + addition.rows;
    const std::int64_t factor = std::abs(addition.coefficient);
    for (; addition.first_row < end; addition.first_row += addition.rows) {
        if (load_ + factor > arithmetic_.load) {
            for (std::uint32_t row = 0; row < sums_.count; ++row) {
                carry(row);
            }
            load_ = 2;  // a row's own value, and what was carried into it afterwards
        }
        addition.rows = static_cast<std::uint32_t>(std::clamp<std::int64_t>(
            (arithmetic_.load - load_) / factor, 1, end - addition.first_row));
        perform(addition);
    }
}

/// If a row is too wide to store, moves its high part to the next limb.
void Adder::carry(std::uint32_t row) {
    const int sign_bit = 8 * arithmetic_.width - 1;
    const auto fits = [sign_bit](std::int64_t value) { return value >> sign_bit == value >> 63; };
    if (std::all_of(rows_[row].values.begin(), rows_[row].values.end(), fits)) {
        return;
    }
    make_room_in_sums(1);
    const Tag high_tag = incremented(tags_[row], field::limb);
    Row& high = sums_.row_for(high_tag, key_index_(high_tag));
    const int unused_bits = 64 - arithmetic_.limb_bits();
    for (int place = 0; place < row_length; ++place) {
        std::int64_t& value = rows_[row].values[place];
        const std::int64_t low = value << unused_bits >> unused_bits;
        high.values[place] += (value - low) >> arithmetic_.limb_bits();
        value = low;
    }
}

Adder::Result Adder::finish(ByteBuffer& out) {
    for (const Addition& addition : additions_) {
        const std::int64_t load = std::int64_t{std::abs(addition.coefficient)} * addition.rows;
        if (load_ + load <= arithmetic_.load) {
            perform(addition);
        } else {
            perform_with_carries(addition);
        }
    }

    Packing packing{};
    while (packing.next_row < sums_.count) {
        packing.end = out.room_for((sums_.count - packing.next_row) * sizeof(Row));
        arithmetic_.kernel->pack(sums_, arithmetic_.width, packing);
        out.resize(packing.end - out.data());
        if (packing.next_row < sums_.count) {
            // A carry cannot go to a row that is written out already. It gets a second row with
            // that key, and the next sum joins the two.
            const std::uint32_t high = key_index_(incremented(tags_[packing.next_row], field::limb));
            if (sums_.tickets[high] - sums_.first_ticket < packing.next_row) {
                sums_.tickets[high] = 0;
            }
            carry(packing.next_row);
        }
    }
    out.append(tags_.data(), packing.kept * sizeof(Tag));

    sums_.first_ticket += std::exchange(sums_.count, 0);
    if (sums_.first_ticket > last_first_ticket) {
        renew_tickets();
    }
    additions_.clear();
    listed_ = 0;
    load_ = 0;
    return {packing.kept, std::exchange(slack_, 0)};
}

}  // namespace percseries::sweep
