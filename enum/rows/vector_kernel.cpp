// The kernel of plain_kernel.cpp in Highway, which compiles this file once for each instruction set.
#include "enum/rows/kernel.hpp"
#include "enum/rows/shuffles.hpp"

// The shuffles need vectors of a size that is known when compiling.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "enum/rows/vector_kernel.cpp"
#include <hwy/foreach_target.h>  // must precede highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace percseries::sweep::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

const Kernel* vector_kernel() {
    return &plain_kernel();
}

#else

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<std::int32_t, 16> words;
constexpr hn::Repartition<std::int64_t, decltype(words)> values;
constexpr hn::Repartition<std::uint8_t, decltype(words)> bytes;
constexpr hn::Full128<std::uint8_t> block;
using Words = hn::Vec<decltype(words)>;
using Values = hn::Vec<decltype(values)>;
constexpr int word_count = static_cast<int>(hn::MaxLanes(words));
constexpr int value_count = word_count / 2;

const RowShuffles* shuffles = nullptr;  // NOLINT(*-non-const-global-variables): set once, below

template <class D>
HWY_INLINE hn::Vec<D> load_as(D d, const void* source) {
    const hn::Repartition<std::uint8_t, D> as_bytes;
    return hn::BitCast(d, hn::LoadU(as_bytes, static_cast<const std::uint8_t*>(source)));
}

HWY_INLINE void store_kept(Words all, hn::Mask<decltype(words)> kept, std::uint32_t* destination) {
    const hn::RebindToUnsigned<decltype(words)> unsigned_words;
    hn::StoreU(hn::BitCast(unsigned_words, hn::Compress(all, kept)), unsigned_words, destination);
}

template <TagField Field>
HWY_INLINE Words field_of(Words tags) {
    return hn::ShiftRight<Field.shift>(tags) & hn::Set(words, Field.max());
}

HWY_INLINE Words lanes_at(Words all, Words lanes) {
    return hn::TableLookupLanes(all, hn::IndicesFromVec(words, lanes));
}

/// Each lane plus all the lanes before it.
HWY_INLINE Words running_sums(Words sums) {
    const Words lanes = hn::Iota(words, 0);
    for (int distance = 1; distance < word_count; distance *= 2) {
        const Words earlier = (lanes - hn::Set(words, distance)) & hn::Set(words, word_count - 1);
        sums += hn::IfThenZeroElse(lanes < hn::Set(words, distance), lanes_at(sums, earlier));
    }
    return sums;
}

/// Costs::at for each lane.
HWY_INLINE Words costs_at(const Costs& costs, Words shortfalls) {
    const Words positive = hn::Max(shortfalls, hn::Zero(words));
    const Words entries = hn::Min(positive, hn::Set(words, Costs::tabulated - 1));
    const Words beyond = positive - entries;
    const Words within = entries & hn::Set(words, 15);
    const Words low = hn::TableLookupBytes(hn::LoadDup128(bytes, &costs.by_shortfall[0]), within);
    const Words high = hn::TableLookupBytes(hn::LoadDup128(bytes, &costs.by_shortfall[16]), within);
    return (hn::IfThenElse(entries == within, low, high) & hn::Set(words, 0xff)) + beyond;
}

Selection select(const Record& source, const ExtentMap& map, int degree_rise,
                 const Ceiling& ceiling, RowList selected) {
    const Words order = hn::Set(words, ceiling.order);
    const Words radix = hn::Set(words, ceiling.key_index().radix);
    const Words new_origin = hn::Set(words, map.new_origin);
    const std::byte* source_tags = source.tags();
    const std::uint32_t rows = source.rows;

    std::uint32_t count = 0;
    Words offset = hn::Zero(words);
    Words most_slack = hn::Zero(words);
    Words most_last = hn::Zero(words);
    for (std::uint32_t row = 0; row < rows; row += word_count) {
        const Words tags = load_as(words, source_tags + row * sizeof(Tag));
        const Words last = field_of<field::last>(tags);
        const Words sizes = (last + hn::Set(words, 1)) * field_of<field::width>(tags);
        const Words ends = offset + running_sums(sizes);
        offset = lanes_at(ends, hn::Set(words, word_count - 1));

        Words left = field_of<field::left>(tags);
        Words right = field_of<field::right>(tags);
        if (map.mirrors) {
            std::swap(left, right);
        }
        left = hn::Max(left + new_origin, hn::Set(words, map.at_least.left));
        right = hn::Max(right - new_origin, hn::Set(words, map.at_least.right));
        const Words degree = field_of<field::degree>(tags) + hn::Set(words, degree_rise);
        const Words span = left + right;
        const Words slack =
            order - degree - costs_at(ceiling.costs, span - hn::Set(words, ceiling.line));
        const auto in_record = hn::Iota(words, 0) < hn::Set(words, static_cast<int>(rows - row));
        const auto kept = hn::AndNot(hn::Min(slack, order - span) < hn::Zero(words), in_record);

        const Words unchanged = hn::AndNot(hn::Set(words, field::part.with(1) - 1), tags);
        const Words moved = degree | hn::ShiftLeft<field::right.shift>(right) |
                            hn::ShiftLeft<field::left.shift>(left) | unchanged;
        const Words indices =
            (field_of<field::part>(tags) * radix + left) * (radix * radix) + right * radix + degree;
        store_kept(moved, kept, selected.tags + count);
        store_kept(indices, kept, selected.indices + count);
        store_kept(ends - sizes, kept, selected.offsets + count);
        count += static_cast<std::uint32_t>(hn::CountTrue(words, kept));
        most_slack = hn::Max(most_slack, hn::IfThenElseZero(kept, slack));
        most_last = hn::Max(most_last, hn::IfThenElseZero(kept, last));
    }
    return {count, static_cast<std::int16_t>(hn::GetLane(hn::MaxOfLanes(words, most_slack))),
            static_cast<std::int16_t>(hn::GetLane(hn::MaxOfLanes(words, most_last)))};
}

/// Factor is the coefficient if that is 1 or -1, as it nearly always is, and otherwise 0.
template <int Factor>
HWY_INLINE void add_rows(const std::byte* source, RowList list, std::uint32_t count, int shift,
                         int coefficient, Sums& shared_sums) {
    Sums sums = shared_sums;  // a copy stays in registers
    const RowShuffles& tables = *shuffles;
    const RowShuffles::ByShape& bytes_to_lanes = tables.bytes_to_lanes[shift + row_length];
    for (std::uint32_t i = 0; i < count; ++i) {
        const Tag tag = list.tags[i];
        const std::ptrdiff_t width = field::width.of(tag);
        const std::byte* shifted = source + list.offsets[i] - shift * width;
        const RowShuffles::ForWidth& for_width = tables.by_width[width];
        std::int64_t* sum = sums.row_for(tag, list.indices[i]).values.data();
        for (int lane = 0; lane < row_length; lane += value_count) {
            const Words blocks = lanes_at(load_as(words, shifted + lane * width / 4 * 4),
                                          hn::Load(words, for_width.words_to_blocks.data()));
            const Values on_top = hn::TableLookupBytesOr0(
                blocks, load_as(values, &bytes_to_lanes[field::shape.of(tag)][8 * lane]));
            const Values row = on_top >> hn::Load(values, for_width.unused_bits.data());
            const Values before = hn::Load(values, sum + lane);
            hn::Store(Factor == 1    ? before + row
                      : Factor == -1 ? before - row
                                     : before + row * hn::Set(values, coefficient),
                      values, sum + lane);
        }
    }
    shared_sums.count = sums.count;
}

void add(const std::byte* source, RowList list, std::uint32_t count, int shift, int coefficient,
         Sums& sums) {
    if (coefficient == 1) {
        add_rows<1>(source, list, count, shift, coefficient, sums);
    } else if (coefficient == -1) {
        add_rows<-1>(source, list, count, shift, coefficient, sums);
    } else {
        add_rows<0>(source, list, count, shift, coefficient, sums);
    }
}

/// One bit for each byte of the row that is more than an extension of its value's sign.
HWY_INLINE std::uint64_t needed_bytes(const std::int64_t* row) {
    std::uint64_t needed = 0;
    for (int lane = 0; lane < row_length; lane += value_count) {
        const Values some = hn::Load(values, row + lane);
        const auto zigzag = hn::BitCast(bytes, (some + some) ^ hn::BroadcastSignBit(some));
        std::array<std::uint8_t, 8> bits{};
        hn::StoreMaskBits(bytes, zigzag != hn::Zero(bytes), bits.data());
        needed |= std::bit_cast<std::uint64_t>(bits) << (8 * lane);
    }
    return needed;
}

void pack(const Sums& shared_sums, int widest, Packing& shared_packing) {
    const Sums sums = shared_sums;
    Packing packing = shared_packing;
    const RowShuffles& tables = *shuffles;
    for (; packing.next_row < sums.count; ++packing.next_row) {
        std::int64_t* row = sums.rows[packing.next_row].values.data();
        const std::uint64_t needed = needed_bytes(row);
        if (HWY_UNLIKELY(needed == 0)) {
            continue;
        }
        std::uint64_t in_any_value = needed | needed >> 32;
        in_any_value |= in_any_value >> 16;
        in_any_value |= in_any_value >> 8;
        const int width = last_slot(in_any_value & 0xff) + 1;
        const int last = last_slot(needed) / 8;
        if (HWY_UNLIKELY(width > widest)) {
            break;
        }
        const auto squeeze = hn::Load(block, tables.by_width[width].squeeze.data());
        for (std::ptrdiff_t lane = 0; lane < row_length; lane += 2) {
            hn::StoreU(hn::TableLookupBytes(load_as(block, row + lane), squeeze), block,
                       reinterpret_cast<std::uint8_t*>(packing.end + lane * width));
        }
        for (int lane = 0; lane < row_length; lane += value_count) {
            hn::Store(hn::Zero(values), values, row + lane);
        }
        packing.end += static_cast<std::ptrdiff_t>(last + 1) * width;
        const auto key = static_cast<Tag>(field::key.of(sums.tags[packing.next_row]));
        sums.tags[packing.kept++] = key | field::last.with(last) | field::width.with(width);
    }
    shared_packing = packing;
}

const Kernel* vector_kernel() {
    static const RowShuffles tables;
    static const Kernel kernel = [] {
        shuffles = &tables;
        return Kernel{hwy::TargetName(HWY_TARGET), select, add, pack};
    }();
    return &kernel;
}

#endif

}  // namespace percseries::sweep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace percseries::sweep {

HWY_EXPORT(vector_kernel);

const Kernel& best_kernel() {
    return *HWY_DYNAMIC_DISPATCH(vector_kernel)();
}

}  // namespace percseries::sweep
#endif
