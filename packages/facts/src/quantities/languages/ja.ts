import { DOLLARS, type Words } from './words.js';

// prettier-ignore
export const ja: Words = {
  groups: ',',
  decimals: '.',
  multipliers: { 1e4: '万', 1e8: '億' },
  currencies: { JPY: '円', [DOLLARS]: 'ドル', USD: '米ドル', EUR: 'ユーロ', GBP: 'ポンド' },
  cents: { 'USD EUR': 'セント' },
  percent: 'パーセント',
  units: {
    millisecond: 'ミリ秒', second: '秒間', minute: '分, 分間', hour: '時間', day: '日, 日間', 'business day': '営業日',
    week: '週間', month: 'か月, ヶ月, カ月, ヵ月, ケ月, 箇月, か月間, ヶ月間, カ月間, ヵ月間', year: '年間', byte: 'バイト',
    megabyte: 'メガバイト', gigabyte: 'ギガバイト', terabyte: 'テラバイト',
  },
  periodic: { second: '毎秒', minute: '毎分', hour: '毎時', day: '毎日, 日額', week: '毎週', month: '月額, 毎月, 月間, 月々, 月', year: '年額, 毎年, 年間' },
  fees: '料金, 費用, は, が, に, わずか, 税込, 税抜',
  boundsBefore: { limit: '最大, 最長, 最大で', floor: '最低, 少なくとも', about: 'およそ' },
  boundsAfter: { limit: 'まで', floor: 'から', over: '超', under: '未満', about: '程度, ほど, 前後' },
  to: 'から',
  labels: 'バージョン, ステップ, 手順, 図, 電話',
  notAmounts: '時, 番, つ目, 日目, 回目, 行目, 件目, 人目, 年目, 個目',
  counters: '件, つ, 回, 本, 枚, 社, 通, 席',
  stops: '以内, 以上, 以下, 未満, 程度, 無料, 毎, 当',
};
