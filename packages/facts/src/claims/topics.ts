import { listOf } from './cues/cues.js';
import { tokenize } from './tokens.js';

/** Words for the same thing, across our languages. A record's term or unit stands for its whole line. */
const TOPICS = [
  'trial, try, trial period, evaluation period, test drive, testphase, testzeitraum, testversion, testen, probezeit, essai, essayez, essayer, prueba, probar, pruébalo, 试用, トライアル, 試用, 無料体験, 体験版, お試し',
  'response, respond, reply, replies, answer, get back, hear back, antwort, antworten, antwortet, antwortzeit, reaktionszeit, réponse, répond, répondons, respuesta, responde, respondemos, 响应, 回复, 返信, 回答, 応答',
  'support, support team, support ticket, support request, support email, helpdesk, kundendienst, assistance, soporte, 客服, 支持, サポート',
  'retention, retain, keep, kept, stored, aufbewahrung, aufbewahrt, gespeichert, speichern, conservation, conservé, conservées, conservons, retención, conservan, conservamos, 保留, 保存, 保持',
  'refund, money back, rückerstattung, geld zurück, remboursement, remboursé, reembolso, devolución, 退款, 返金',
  'uptime, availability, verfügbarkeit, disponibilité, disponibilidad, 可用性, 可用率, 稼働率',
  'storage, storage space, file space, speicher, speicherplatz, stockage, almacenamiento, 存储, ストレージ',
  'upload, hochladen, téléversement, subida, 上传, アップロード',
  'founded, founding, established, incorporated, gegründet, gründung, fondée, fondé, fundada, fundado, fundó, 成立, 创立, 設立, 創業',
  'headquarters, headquartered, hq, head office, based in, hauptsitz, sitz, siège, sede, 总部, 本社',
  'seat, user, member, person, people, teammate, editor, nutzer, benutzer, mitglied, utilisateur, membre, usuario, miembro, 用户, 席位, 成员, 人, ユーザー, 名',
  'request, call, anfrage, aufruf, requête, appel, solicitud, petición, peticiones, llamada, 请求, 调用, リクエスト',
  'event, ereignis, ereignisse, événement, evento, 事件, イベント',
  'recording, replay, session recording, session replay, aufzeichnung, enregistrement, grabación',
  'duration, take, takes, last, lasts, how long, turnaround, timeline, dauer, dauert, durée, dure, duración, dura',
  'project, projekt, projet, proyecto, 项目, プロジェクト',
  'employee, staff, mitarbeiter, mitarbeitende, salarié, employé, empleado, 员工, 従業員',
  'customer, client, kunde, cliente, 客户, 顧客',
  'month, monthly, mo, monat, monatlich, monatspreis, mois, mensuel, mes, mensual, 月',
  'year, yearly, annual, annually, yr, jahr, jährlich, an, annuel, año, anual, 年',
  'day, daily, tag, jour, día, 天, 日',
  'hour, hourly, hr, stunde, stundensatz, heure, horaire, hora, 小时, 時間',
  'minute, min, minuto, 分钟, 分',
  'gigabyte, gb, go',
  'megabyte, mb, mo',
];

const keyOf = (phrase: string): string =>
  tokenize(phrase)
    .map(({ stem }) => stem)
    .join(' ');

let byWord: Map<string, string[]> | undefined;

/** A phrase and its synonyms. A word that is on several lines belongs to the one that it starts, or else the first. */
export function synonymsOf(phrase: string): string[] {
  if (!byWord) {
    const lines = TOPICS.map(listOf);
    const entries = lines.flatMap((line) => line.map((word): [string, string[]] => [keyOf(word), line]));
    byWord = new Map([...entries.reverse(), ...lines.map((line): [string, string[]] => [keyOf(line[0] ?? ''), line])]);
  }
  return [phrase, ...(byWord.get(keyOf(phrase)) ?? [])];
}
