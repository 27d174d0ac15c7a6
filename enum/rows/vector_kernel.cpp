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

constexpr hn::CappedTag<std::int32_t, list_margin> words;
constexpr hn::Repartition<std::int64_t, decltype(words)> values;
constexpr hn::Repartition<std::uint8_t, decltype(words)> bytes;
constexpr hn::Full128<std::uint8_t> block;
using Words = hn::Vec<decltype(words)>;
using Values = hn::Vec<decltype(values)>;
using Bytes = hn::Vec<decltype(bytes)>;
constexpr int word_count = static_cast<int>(hn::MaxLanes(words));
constexpr int value_count = word_count / 2;

template <class D>
HWY_INLINE hn::Vec<D> load_as(D d, const void* source) {
    const hn::Repartition<std::uint8_t, D> as_bytes;
    return hn::BitCast(d, hn::LoadU(as_bytes, static_cast<const std::uint8_t*>(source)));
}

HWY_INLINE void store_words(Words some, std::uint32_t* destination) {
    const hn::RebindToUnsigned<decltype(words)> unsigned_words;
    hn::StoreU(hn::BitCast(unsigned_words, some), unsigned_words, destination);
}

HWY_INLINE Words all_words(std::uint32_t word) {
    return hn::Set(words, static_cast<std::int32_t>(word));
}

template <Field Wanted>
HWY_INLINE Words field_of(Words all) {
    return hn::ShiftRight<Wanted.shift>(all) & all_words(Wanted.max());
}

/// Ceiling::slack for a vector of keys. It works in bytes, of which the lowest of each key counts.
class VectorCeiling {
public:
    HWY_INLINE explicit VectorCeiling(const Ceiling& ceiling)
        : low_costs_(hn::LoadDup128(bytes, ceiling.costs.by_shortfall.data())),
          high_costs_(hn::LoadDup128(bytes, &ceiling.costs.by_shortfall[16])),
          line_(hn::BitCast(bytes, hn::Set(words, ceiling.line))),
          order_(hn::Set(words, ceiling.order)) {}

    [[nodiscard]] HWY_INLINE Words slack(Words keys) const {
        const Bytes span = hn::BitCast(bytes, hn::ShiftRight<key::right.shift>(keys)) +
                           hn::BitCast(bytes, hn::ShiftRight<key::left.shift>(keys));
        const Bytes shortfall =
            hn::Min(hn::SaturatedSub(span, line_), hn::Set(bytes, Costs::tabulated - 1));
        const Bytes entry = shortfall & hn::Set(bytes, 15);
        const Bytes cost =
            hn::IfThenElse(shortfall == entry, hn::TableLookupBytes(low_costs_, entry),
                           hn::TableLookupBytes(high_costs_, entry));
        const Bytes needed = hn::Max(span, hn::SaturatedAdd(hn::BitCast(bytes, keys), cost));
        return order_ - field_of<key::degree>(hn::BitCast(words, needed));
    }

private:
    Bytes low_costs_;
    Bytes high_costs_;
    Bytes line_;
    Words order_;
};

/// The lanes that hold one of the `count` entries that are left.
HWY_INLINE hn::Mask<decltype(words)> first_lanes(std::uint32_t count) {
    return hn::Iota(words, 0) < all_words(count);
}

Selection select(const Source& shared_source, const Sieve& sieve, const Ceiling& shared_ceiling,
                 const RowList& shared_list) {
    const Source source = shared_source;  // copies stay in registers
    const RowList list = shared_list;
    const VectorCeiling ceiling(shared_ceiling);
    const Bytes floor = hn::BitCast(bytes, all_words(sieve.floor));
    const Words rise = all_words(sieve.rise);
    const Words least_last = hn::Set(words, sieve.least_last);

    std::uint32_t count = 0;
    Words most_slack = hn::Zero(words);
    Words most_last = hn::Set(words, -1);
    for (std::uint32_t row = 0; row < source.rows; row += word_count) {
        const Bytes before = load_as(bytes, source.keys + row * sizeof(Key));
        const Words keys = hn::BitCast(words, hn::Max(before, floor)) + rise;
        const Words slack = ceiling.slack(keys);
        const Words locators = load_as(words, source.locators + row);
        const Words last = field_of<locator::last>(locators);
        const auto kept = hn::AndNot((slack | (last - least_last)) < hn::Zero(words),
                                     first_lanes(source.rows - row));
        store_words(hn::Compress(keys, kept), list.keys + count);
        store_words(hn::Compress(locators, kept), list.locators + count);
        count += static_cast<std::uint32_t>(hn::CountTrue(words, kept));
        most_slack = hn::IfThenElse(kept, hn::Max(most_slack, slack), most_slack);
        most_last = hn::IfThenElse(kept, hn::Max(most_last, last), most_last);
    }
    return {count, !hn::AllTrue(words, most_slack == hn::Zero(words)),
            !hn::AllTrue(words, most_last < hn::Set(words, sieve.long_last))};
}

void number(const RowList& shared_list, std::uint32_t count, Sums& shared_sums) {
    const RowList list = shared_list;
    Sums sums = shared_sums;
    const Words radix = hn::Set(words, sums.key_index.radix);
    for (std::uint32_t i = 0; i < count; i += word_count) {
        const Words keys = load_as(words, list.keys + i);
        const Words outer = field_of<key::part>(keys) * radix + field_of<key::left>(keys);
        const Words inner = field_of<key::right>(keys) * radix + field_of<key::degree>(keys);
        store_words(outer * (radix * radix) + inner, list.numbers + i);
    }
    for (std::size_t i = 0; i < count; ++i) {
        list.numbers[i] = sums.number_of(list.keys[i], list.numbers[i]);
    }
    shared_sums.count = sums.count;
}

/// Factor is the coefficient if that is one of the common ones, and otherwise 0.
template <int Factor>
HWY_NOINLINE void add_rows(const std::byte* source, const Locator* locators,
                           const std::uint32_t* numbers, std::size_t count, int shift,
                           int coefficient, Row* sums) {
    const shuffles::LaneMasks& lanes_in_use = shuffles::lanes_in_use[shift + row_length];
    const Values general_factor = hn::Set(values, coefficient);
    for (std::size_t i = 0; i < count; ++i) {
        const Locator located = locators[i];
        const std::ptrdiff_t width = located & locator::width.max();
        const std::byte* origin =
            source - locator::bias + (std::ptrdiff_t{located >> locator::origin.shift} - shift * width);
        const shuffles::ForWidth& tables = shuffles::by_width[width];
        const Row& in_use = lanes_in_use[located >> locator::range.shift & locator::range.max()];
        std::int64_t* sum = sums[numbers[i]].values.data();
        for (std::ptrdiff_t lane = 0; lane < row_length; lane += value_count) {
            const Words blocks =
                hn::TableLookupLanes(load_as(words, origin + lane * width / 4 * 4),
                                     hn::SetTableIndices(words, tables.words_to_blocks.data()));
            const Values on_top =
                hn::TableLookupBytes(blocks, load_as(values, &tables.bytes_to_lanes[8 * lane]));
            const Values row = (on_top >> hn::Load(values, tables.unused_bits.data())) &
                               hn::Load(values, &in_use.values[lane]);
            const Values term = Factor == 0       ? row * general_factor
                                : Factor % 2 == 0 ? row + row
                                                  : row;
            const Values before = hn::Load(values, sum + lane);
            hn::Store(Factor < 0 ? before - term : before + term, values, sum + lane);
        }
    }
}

void add(const std::byte* source, const RowList& list, std::uint32_t count, int shift,
         int coefficient, Row* sums) {
    static constexpr std::array by_factor = {add_rows<-2>, add_rows<-1>, add_rows<0>, add_rows<1>,
                                             add_rows<2>};
    const int factor = std::abs(coefficient) <= 2 ? coefficient : 0;
    by_factor[factor + 2](source, list.locators, list.numbers, count, shift, coefficient, sums);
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
        const int first = first_slot(needed) / 8;
        const int last = last_slot(needed) / 8;
        if (HWY_UNLIKELY(width > widest)) {
            break;
        }
        const auto squeeze = hn::Load(block, shuffles::by_width[width].squeeze.data());
        for (std::ptrdiff_t lane = 0; lane < row_length; lane += 2) {
            hn::StoreU(hn::TableLookupBytes(load_as(block, row + first + lane), squeeze), block,
                       reinterpret_cast<std::uint8_t*>(packing.end + lane * width));
        }
        for (int lane = 0; lane < row_length; lane += value_count) {
            hn::Store(hn::Zero(values), values, row + lane);
        }
        packing.end += static_cast<std::ptrdiff_t>(last - first + 1) * width;
        sums.keys[packing.kept] = sums.keys[packing.next_row];
        packing.shapes[packing.kept++] = shape_of(first, last, width);
    }
    shared_packing = packing;
}

int slack(const Key* keys, std::uint32_t count, const Ceiling& shared_ceiling) {
    const VectorCeiling ceiling(shared_ceiling);
    Words most = hn::Zero(words);
    for (std::uint32_t row = 0; row < count; row += word_count) {
        const Words slacks = ceiling.slack(load_as(words, keys + row));
        most = hn::Max(most, hn::IfThenElseZero(first_lanes(count - row), slacks));
    }
    return hn::GetLane(hn::MaxOfLanes(words, most));
}

const Kernel* vector_kernel() {
    static const Kernel kernel{hwy::TargetName(HWY_TARGET), select, number, add, pack, slack};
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
