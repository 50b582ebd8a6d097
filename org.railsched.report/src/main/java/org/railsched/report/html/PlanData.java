package org.railsched.report.html;

import java.util.List;

/** A plan whose times follow the parameters, as {@code Plan} in {@code types.d.ts} describes it. */
record PlanData(
    List<RegionData.RowData> rows,
    List<Integer> trains,
    SheetData sheet,
    List<List<Object>> forms,
    int variables,
    List<List<Integer>> gaps,
    List<List<Integer>> ends,
    List<List<Integer>> wishes,
    boolean hasAllWishes,
    long fallbacks,
    int firstTime,
    List<List<Integer>> times) {}
